module std.core.bigInt;

import magnitudes = std.detail.magnitudes;

/// An integer of any size. Other integers convert to it implicitly, and it divides as they do.
class BigInt {
	@private {
		UInt32[]! limbs;
		Bool! isNegative;
	}

	/// Zero.
	Void #ctor() {}

	/// The value of any other integer.
	Void #ctor( auto value ) if( value.#type.#isInteger ) {
		isNegative = value < 0;
		@ctime Type Unsigned = select( value.#instanceSize > 8, UInt128, UInt64 );
		Unsigned! rest = select( isNegative, 0 - value.to( Unsigned ), value.to( Unsigned ) );
		while( rest != 0 ) {
			limbs.push( rest.to( UInt32 ) );
			rest = rest >> 32;
		}
	}

	/// Reads decimal digits with an optional sign, as `text.to( BigInt )` does. Throws `FormatError`.
	@static BigInt parse( String? text ) {
		import std.detail.numberText;

		Index start = signLength( text.bytes, 0 );
		if( start == text.length || skipDigits( text.bytes, start ) != text.length )
			throwUnreadable( text, "an integer" );
		return of( magnitudes.fromDecimal( text.bytes[ start .. text.length ] ), text[ 0 ] == '-' );
	}

	/// `-a`.
	BigInt #operator( Operator.preMinus ) = of( limbs, !isNegative );

	/// `a + b`, `a - b` and `a * b`. Either operand may be another integer.
	BigInt #operator( Operator.binPlus, BigInt? other ) = plus( other.limbs, other.isNegative );
	BigInt #operator( Operator.binMinus, BigInt? other ) = plus( other.limbs, !other.isNegative );
	BigInt #operator( Operator.binMult, BigInt? other ) = of( magnitudes.multiply( limbs, other.limbs ), isNegative != other.isNegative );

	/// `a / b` truncates. A zero divisor traps.
	BigInt #operator( Operator.binDiv, BigInt? other ) {
		UInt32[]! rest = limbs;
		return of( magnitudes.divide( rest, other.limbs ), isNegative != other.isNegative );
	}

	/// `a % b` has the sign of `a`.
	BigInt #operator( Operator.binMod, BigInt? other ) {
		UInt32[]! rest = limbs;
		magnitudes.divide( rest, other.limbs );
		return of( move( rest ), isNegative );
	}

	/// All comparisons.
	Bool #operator( Operator.binEq, BigInt? other ) = isNegative == other.isNegative && limbs == other.limbs;
	Bool #operator( Operator.binLt, BigInt? other ) {
		if( isNegative != other.isNegative )
			return isNegative;
		return magnitudes.compare( limbs, other.limbs ) == select( isNegative, 1, -1 );
	}

	/// The same with another integer on the left.
	BigInt #operator( Operator.binPlusR, BigInt? left ) = left + this;
	BigInt #operator( Operator.binMinusR, BigInt? left ) = left - this;
	BigInt #operator( Operator.binMultR, BigInt? left ) = left * this;
	BigInt #operator( Operator.binDivR, BigInt? left ) = left / this;
	BigInt #operator( Operator.binModR, BigInt? left ) = left % this;
	Bool #operator( Operator.binEqR, BigInt? left ) = left == this;
	Bool #operator( Operator.binLtR, BigInt? left ) = left < this;

	/// This to a power, which must not be negative.
	BigInt pow( Int64 exponent ) {
		require( exponent >= 0, "the exponent of a BigInt is negative" );
		if( exponent == 0 )
			return BigInt( 1 );
		BigInt root = pow( exponent / 2 );
		return select( exponent % 2 == 0, root * root, root * root * this );
	}

	/// As text, in decimal.
	String #explicitCast( String ) = select( isNegative, "-", "" ) + magnitudes.toDecimal( limbs );

	/// `.to( T )` for a number type. An integer keeps the low bits.
	T #explicitCast( @ctime Type T ) if( T.#isInteger || T.#isFloat ) {
		@ctime if( T.#isFloat ) {
			// Only the highest limbs are rounded, and just once; their lowest bit stands for all that is below them.
			Index lowest = max( limbs.length - 3, 0 );
			UInt128! top;
			for( Index i = limbs.length - 1; i >= lowest; i-- )
				top = ( top << 32 ) | limbs[ i ];
			if( limbs[ 0 .. lowest ].anyMatch( limb -> limb != 0 ) )
				top |= 1;
			T! value = top.to( T );
			for( Index i = 0; i < lowest; i++ )
				value *= 4294967296.0;
			return select( isNegative, -value, value );
		} else {
			@ctime Type Unsigned = select( T.#instanceSize > 8, UInt128, UInt64 );
			Unsigned! value;
			for( Index i = min( limbs.length, 4 ) - 1; i >= 0; i-- )
				value = ( value << 32 ) | limbs[ i ];
			return select( isNegative, 0 - value, value ).to( T );
		}
	}

	/// Lets it be a key.
	UInt64 #hash() = limbs.#hash() ^ isNegative.to( UInt64 );

@private:
	@static BigInt of( UInt32[] magnitude, Bool isNegative ) {
		BigInt! result;
		result.isNegative = isNegative && !magnitude.isEmpty;
		result.limbs = move( magnitude );
		return result;
	}

	BigInt plus( UInt32[]? other, Bool isOtherNegative ) {
		if( isNegative == isOtherNegative )
			return of( magnitudes.add( limbs, other ), isNegative );
		if( magnitudes.compare( limbs, other ) >= 0 )
			return of( magnitudes.subtract( limbs, other ), isNegative );
		return of( magnitudes.subtract( other, limbs ), isOtherNegative );
	}
}

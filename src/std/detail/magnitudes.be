/// Natural numbers as lists of 32-bit limbs, lowest first and with no zeros at the end.
module std.detail.magnitudes;

@private @ctime UInt32 billion = 1_000_000_000;

Int compare( UInt32[]? a, UInt32[]? b ) {
	if( a.length != b.length )
		return select( a.length < b.length, -1, 1 );
	for( Index i = a.length - 1; i >= 0; i-- ) {
		if( a[ i ] != b[ i ] )
			return select( a[ i ] < b[ i ], -1, 1 );
	}
	return 0;
}

UInt32[] add( UInt32[]? a, UInt32[]? b ) {
	UInt32[]! total;
	total.resize( max( a.length, b.length ) + 1 );
	UInt64! carry;
	for( Index i = 0; i < total.length; i++ ) {
		carry += limb( a, i ) + limb( b, i );
		total[ i ] = carry.to( UInt32 );
		carry = carry >> 32;
	}
	trim( total );
	return total;
}

/// The first must not be the smaller.
UInt32[] subtract( UInt32[]? a, UInt32[]? b ) {
	UInt32[]! difference = a;
	UInt64! borrow;
	for( Index i = 0; i < a.length; i++ ) {
		UInt64 part = limb( a, i ) - limb( b, i ) - borrow;
		difference[ i ] = part.to( UInt32 );
		borrow = part >> 63;
	}
	trim( difference );
	return difference;
}

UInt32[] multiply( UInt32[]? a, UInt32[]? b ) {
	if( a.length > b.length )
		return multiply( b, a );
	UInt32[]! product;
	product.resize( a.length + b.length );
	for( Index i = 0; i < a.length; i++ ) {
		UInt64 factor = a[ i ];
		UInt64! carry;
		for( Index j = 0; j < b.length; j++ ) {
			carry += factor * b[ j ] + product[ i + j ];
			product[ i + j ] = carry.to( UInt32 );
			carry = carry >> 32;
		}
		product[ i + b.length ] = carry.to( UInt32 );
	}
	trim( product );
	return product;
}

/// Gives the quotient, and leaves the remainder in the dividend. This is long division, as in Knuth's algorithm D.
UInt32[] divide( UInt32[]!? rest, UInt32[]? by ) {
	if( by.isEmpty )
		panic( "division by zero" );
	UInt32[]! quotient;
	if( compare( rest, by ) < 0 )
		return quotient;

	// Scaled so that the divisor's top limb is large, a guess from the top limbs is at most 2 too high.
	UInt32 scale = ( 0x1_0000_0000 / ( by.last.to( Int64 ) + 1 ) ).to( UInt32 );
	UInt32[]! divisor = by;
	Size length = rest.length, n = by.length;
	multiplyAdd( divisor, scale, 0 );
	multiplyAdd( rest, scale, 0 );
	rest.resize( length + 1 );
	quotient.resize( length + 1 - n );
	for( Index at = length - n; at >= 0; at-- ) {
		UInt64! guess = min( ( ( limb( rest, at + n ) << 32 ) | rest[ at + n - 1 ] ) / divisor.last, UInt32.max.to( UInt64 ) );
		Int64! excess = addMultiple( rest, at, divisor, guess, true );
		while( excess < 0 ) {
			excess += addMultiple( rest, at, divisor, 1, false );
			guess--;
		}
		quotient[ at ] = guess.to( UInt32 );
	}
	divideBySmall( rest, scale );
	trim( quotient );
	return quotient;
}

UInt32[] fromDecimal( Slice( UInt8 ) digits ) {
	UInt32[]! result;
	for( Index start = 0; start < digits.length; start += 9 ) {
		UInt32! scale = 1, group = 0;
		for( Index i = start; i < min( start + 9, digits.length ); i++ ) {
			scale *= 10;
			group = group * 10 + ( digits[ i ] - 48 );
		}
		multiplyAdd( result, scale, group );
	}
	return result;
}

String toDecimal( UInt32[]? value ) {
	UInt32[]! rest = value, groups;
	do
		groups.push( divideBySmall( rest, billion ) );
	while( !rest.isEmpty );
	String! text = groups.pop().to( String );
	while( !groups.isEmpty )
		text += ( groups.pop() + billion ).to( String )[ 1 .. 10 ];
	return text;
}

@private {
	UInt64 limb( UInt32[]? value, Index i ) {
		if( i < value.length )
			return value[ i ];
		return 0;
	}

	Void trim( UInt32[]!? value ) {
		while( !value.isEmpty && value.last == 0 )
			value.pop();
	}

	Void multiplyAdd( UInt32[]!? value, UInt32 factor, UInt32 addend ) {
		UInt64! carry = addend;
		for( Index i = 0; i < value.length; i++ ) {
			carry += value[ i ].to( UInt64 ) * factor;
			value[ i ] = carry.to( UInt32 );
			carry = carry >> 32;
		}
		if( carry != 0 )
			value.push( carry.to( UInt32 ) );
	}

	/// Gives the remainder.
	@inline UInt32 divideBySmall( UInt32[]!? value, UInt32 divisor ) {
		UInt64! rest;
		for( Index i = value.length - 1; i >= 0; i-- ) {
			rest = ( rest << 32 ) | value[ i ];
			value[ i ] = ( rest / divisor ).to( UInt32 );
			rest = rest % divisor;
		}
		trim( value );
		return rest.to( UInt32 );
	}

	/// Adds or subtracts a multiple of a number, shifted by some limbs, and gives what carries out of the limb above it.
	Int64 addMultiple( UInt32[]!? target, Index shift, UInt32[]? value, UInt64 factor, Bool subtracts ) {
		UInt64! product;
		Int64! carry;
		for( Index i = 0; i <= value.length; i++ ) {
			product = ( product >> 32 ) + limb( value, i ) * factor;
			Int64 part = product.to( UInt32 );
			carry += select( subtracts, -part, part ) + target[ shift + i ];
			target[ shift + i ] = carry.to( UInt32 );
			carry = carry >> 32;
		}
		return carry;
	}
}

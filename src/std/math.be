/// Functions of real numbers, exact fractions and random numbers.
module std.math;

import backend = std.core.intrinsics;

/// The ratio of a circle's circumference to its diameter.
@ctime Float64 pi = 3.141592653589793;

/// The base of the natural logarithm.
@ctime Float64 e = 2.718281828459045;

/// The square root.
Float64 sqrt( Float64 x ) = backend.sqrt( x );

/// `x` to the power `y`.
Float64 pow( Float64 x, Float64 y ) = backend.pow( x, y );

/// `e` to the power `x`.
Float64 exp( Float64 x ) = backend.exp( x );

/// The natural logarithm.
Float64 log( Float64 x ) = backend.log( x );

/// The sine of an angle in radians.
Float64 sin( Float64 x ) = backend.sin( x );

/// The cosine of an angle in radians.
Float64 cos( Float64 x ) = backend.cos( x );

/// The tangent of an angle in radians.
Float64 tan( Float64 x ) = backend.tan( x );

/// The angle of the point ( x, y ), from `-pi` to `pi`.
Float64 atan2( Float64 y, Float64 x ) = backend.atan2( y, x );

/// The greatest whole number that is not above `x`.
Float64 floor( Float64 x ) = backend.floor( x );

/// The least whole number that is not below `x`.
Float64 ceil( Float64 x ) = backend.ceil( x );

/// The nearest whole number. Halves go away from zero.
Float64 round( Float64 x ) {
	if( x < 0.0 )
		return -round( -x );
	Float64 whole = floor( x );
	return select( x - whole >= 0.5, whole + 1.0, whole );
}

/// The greatest common divisor of two integers, which is never negative.
auto gcd( auto a, auto b ) = gcd( a.to( ( a % b ).#type ), b.to( ( a % b ).#type ) );
a.#type gcd( auto a, a.#type b ) {
	auto! larger = a, smaller = b;
	while( smaller != 0 ) {
		larger = larger % smaller;
		swap( larger, smaller );
	}
	return abs( larger );
}

/// An exact fraction of two `Int64`, in lowest terms. A result that does not fit throws `RangeError`.
class Rational {
	/// It carries the sign.
	Int64 numerator;

	/// It is always positive.
	Int64 denominator = 1;

	/// Zero.
	Void #ctor() {}

	/// A fraction or a whole number. A zero denominator traps.
	Void #ctor( Int128 numerator, Int128 denominator = 1 ) {
		if( denominator == 0 )
			panic( "division by zero" );
		Int128 common = select( denominator < 0, -gcd( numerator, denominator ), gcd( numerator, denominator ) );
		this.numerator = narrow( numerator / common );
		this.denominator = narrow( denominator / common );
	}

	/// `-a`.
	Rational #operator( Operator.preMinus ) = Rational( -top, bottom );

	/// `a + b`, `a - b`, `a * b` and `a / b`.
	Rational #operator( Operator.binPlus, Rational other ) = Rational( top * other.bottom + other.top * bottom, bottom * other.bottom );
	Rational #operator( Operator.binMinus, Rational other ) = Rational( top * other.bottom - other.top * bottom, bottom * other.bottom );
	Rational #operator( Operator.binMult, Rational other ) = Rational( top * other.top, bottom * other.bottom );
	Rational #operator( Operator.binDiv, Rational other ) = Rational( top * other.bottom, bottom * other.top );

	/// All comparisons.
	Bool #operator( Operator.binEq, Rational other ) = numerator == other.numerator && denominator == other.denominator;
	Bool #operator( Operator.binLt, Rational other ) = top * other.bottom < other.top * bottom;

	/// The same with an integer on either side.
	auto #opBinary( @ctime Operator op, Int64 right ) if( op in offered ) =
		this.#operator( op, Rational( right ) );
	auto #opBinaryR( @ctime Operator op, Int64 left ) if( op in offered ) =
		Rational( left ).#operator( op, this );

	/// As text: `1/3`, or `2` for a whole number.
	String #explicitCast( String ) = select( denominator == 1, numerator.to( String ), numerator.to( String ) + '/' + denominator.to( String ) );

	/// `.to( Float64 )` divides.
	Float64 #explicitCast( Float64 ) = numerator.to( Float64 ) / denominator.to( Float64 );

	/// Lets it be a key.
	UInt64 #hash() = numerator.to( UInt64 ) * 0x100_0000_01B3 + denominator.to( UInt64 );

@private:
	@static @ctime Operator[] offered = [ :binPlus, :binMinus, :binMult, :binDiv, :binEq, :binLt ];

	@property Int128 top() = numerator;
	@property Int128 bottom() = denominator;

	@static Int64 narrow( Int128 value ) {
		if( value != value.to( Int64 ) )
			throw RangeError( "a Rational needs more than 64 bits" );
		return value.to( Int64 );
	}
}

/// Pseudo-random numbers by SplitMix64. A seed gives the same ones on every back end and at compile time.
class Random {
	@private UInt64! state;

	/// Starts from any integer.
	Void #ctor( auto seed ) if( seed.#type.#isInteger ) {
		state = seed.to( UInt64 );
	}

	/// The next 64 bits.
	UInt64 next!() {
		state += 0x9E37_79B9_7F4A_7C15;
		UInt64 once = ( state ^ ( state >> 30 ) ) * 0xBF58_476D_1CE4_E5B9;
		UInt64 twice = ( once ^ ( once >> 27 ) ) * 0x94D0_49BB_1331_11EB;
		return twice ^ ( twice >> 31 );
	}

	/// A number from 0 up to, but without, a positive bound, of the bound's type.
	bound.#type next!( auto bound ) if( bound.#type.#isInteger && bound.#instanceSize <= 8 ) {
		require( bound > 0, "the bound of a random number must be positive" );
		return ( next() % bound.to( UInt64 ) ).to( bound.#type );
	}

	/// A number from 0 up to, but without, 1.
	Float64 nextFloat!() = ( next() >> 11 ).to( Float64 ) / 9007199254740992.0;
}

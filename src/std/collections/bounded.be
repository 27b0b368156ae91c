module std.collections.bounded;

/// A number or `Char` that stays between `low` and `high`, both included. It converts to `T` implicitly.
class Bounded( Type T, T low, T high ) if( low <= high ) {
	@private T value;

	/// The allowed value that is nearest to zero.
	Void #ctor() {
		T zero;
		value = clamp( zero, low, high );
	}

	/// Throws `RangeError` for a value out of range.
	Void #ctor( T initial ) {
		value = checked( initial );
	}

	/// `b = x` throws `RangeError` for a value out of range, and keeps the old one.
	Void #assign( T next ) {
		value = checked( next );
	}

	/// The plain value, also as any number that holds every `T`.
	U #implicitCast( @ctime Type U ) if( U == T || ( ( U.#isInteger || U.#isFloat ) && #compiles( U( T() ) ) ) ) = value;

	/// `.to( U )` converts the plain value.
	U #explicitCast( @ctime Type U ) if( #compiles( low.to( U ) ) ) = value.to( U );

	/// Arithmetic and comparisons work on the plain value.
	auto #operator( Operator.preMinus ) = -value;
	auto #operator( Operator.binPlus, T other ) = value + other;
	auto #operator( Operator.binMinus, T other ) = value - other;
	auto #operator( Operator.binPlus, auto other ) if( #compiles( low + other ) ) = value + other;
	auto #operator( Operator.binMinus, auto other ) if( #compiles( low - other ) ) = value - other;
	T #operator( Operator.binMult, T other ) = value * other;
	T #operator( Operator.binDiv, T other ) = value / other;
	T #operator( Operator.binMod, T other ) = value % other;
	Bool #operator( Operator.binEq, T other ) = value == other;
	Bool #operator( Operator.binLt, T other ) = value < other;
	Bool #operator( Operator.binLtR, T other ) = other < value;

	/// Lets it be a key.
	UInt64 #hash() = value.#hash();

	@private @static T checked( T candidate ) {
		if( !( low <= candidate <= high ) )
			throw RangeError( candidate.to( String ) + " is out of the range from " + low.to( String ) + " to " + high.to( String ) );
		return candidate;
	}
}

/// Small helpers for values that have an order.
module std.core.compare;

/// The lesser of two values; the first if neither is less. They mix as the operands of `<` do.
a.#type min( auto a, a.#type b ) = select( b < a, b, a );
auto min( auto a, auto b ) = select( b < a, b, a );
b.#type min( @autoCtime Int a, auto b ) if( a.#isCtime && takesLiteral( b.#type, a ) ) = min( a.to( b.#type ), b );

/// The greater of two values; the first if neither is greater. They mix as the operands of `<` do.
a.#type max( auto a, a.#type b ) = select( a < b, b, a );
auto max( auto a, auto b ) = select( a < b, b, a );
b.#type max( @autoCtime Int a, auto b ) if( a.#isCtime && takesLiteral( b.#type, a ) ) = max( a.to( b.#type ), b );

/// The distance from zero.
x.#type abs( auto x ) {
	@ctime if( x.#type.#isFloat )
		return select( x <= 0, 0 - x, x );
	else
		return select( x < x.#type(), -x, x );
}

/// The value, or the nearer bound if it lies outside them.
x.#type clamp( auto x, x.#type low, x.#type high ) = select( x < low, low, high < x, high, x );
auto clamp( auto x, auto low, auto high ) = select( x < low, low, high < x, high, x );

/// Exchanges two values without copying either.
Void swap( auto!? a, a.#type b ) {
	auto kept = move( a.#data );
	a.#data.#ctor( move( b.#data ) );
	b.#data.#ctor( move( kept ) );
}

/// Whether `T` holds the literal, though it does not mix with other values of `Int`.
@private @ctime Bool takesLiteral( Type T, Int value ) =
	( T == Float32 || T == UInt32 || T == UInt64 || T == UInt128 ) && value.to( T ).to( Int128 ) == value && ( value >= 0 || T.#isFloat );

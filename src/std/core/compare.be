/// Small helpers for values that have an order.
module std.core.compare;

/// The lesser of two values; the first if neither is less.
auto min( auto a, auto b ) = select( b < a, b, a );

/// The greater of two values; the first if neither is greater.
auto max( auto a, auto b ) = select( a < b, b, a );

/// The distance from zero.
x.#type abs( auto x ) {
	@ctime if( x.#type.#isFloat )
		return select( x <= 0, 0 - x, x );
	else
		return select( x < x.#type(), -x, x );
}

/// The value, or the nearer bound if it lies outside them.
x.#type clamp( auto x, x.#type low, x.#type high ) = select( x < low, low, high < x, high, x );

/// Exchanges two values without copying either.
Void swap( auto!? a, a.#type b ) {
	auto kept = move( a.#data );
	a.#data.#ctor( move( b.#data ) );
	b.#data.#ctor( move( kept ) );
}

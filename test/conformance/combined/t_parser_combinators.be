// Parser combinators: lambdas that capture lambdas, in static and compile-time variables.

class Res( Type T ) {
	T v;
	Index rest;
	Bool ok;
}

auto ch( Char c ) = ( String? s, Index i ) -> Res( Char )( c, i + 1, i < s.length && s[ i ] == c );
auto sat( auto p ) = ( String? s, Index i ) -> {
	if( i < s.length && p( s[ i ] ) )
		return Res( Char )( s[ i ], i + 1, true );
	return Res( Char )();
};
auto many( auto p ) = ( String? s, Index i ) -> {
	alias E = p( s, i ).v.#type;
	E[]! out;
	Index! at = i;
	while( ( auto r = p( s, at ) ).ok ) {
		out += r.v;
		at = r.rest;
	}
	return Res( E[] )( out, at, true );
};
auto fmap( auto p, auto f ) = ( s, i ) -> {
	auto r = p( s, i );
	auto v = f( r.v );
	return Res( v.#type )( v, r.rest, r.ok );
};
auto seq( auto a, auto b ) = ( String? s, Index i ) -> {
	auto x = a( s, i );
	auto y = b( s, x.rest );
	auto t = tuple( x.v, y.v );
	return Res( t.#type )( t, y.rest, x.ok && y.ok );
};
auto num = sat( c -> c.isDigit ).many().fmap( ds -> ds.join( "" ).to( Int ) );
@ctime auto cnum = sat( c -> c.isDigit ).many().fmap( ds -> ds.length );

Void main() {
	auto p = seq( num, seq( ch( '+' ), num ) ).fmap( t -> t[ 0 ] + t[ 1 ][ 1 ] );
	writeln( p( "12+30", 0 ).v, " ", @ctime cnum( "123x", 0 ).v, " ", cnum( "1", 0 ).v ); //! line: 42 3 1
}

// The library serves programs of the 2017 version too.
//! lang: 2017
import std.collections;
import std.json;
import std.math;
import std.io;

class P {
	Int x;
	String s;
	Int[] l;
}

enum E {
	a, b
}

Int total( Slice( Int ) s ) {
	s[ 0 ] = 10;
	return s.sum();
}

Void main() {
	Set( Int ) s = [ 2, 1 ];
	s.add( 3 );
	Deque( P ) d;
	d.pushBack( P( 1, "a", [ 1 ] ) );
	d.first.x = 4;
	SortedMap( String, Int ) m;
	m[ "a" ] = 1;
	m[ "a" ] += 1;
	Matrix( Int ) mx( 1, 2 );
	mx[ 0, 1 ] = 3;
	Flags( E ) f = E.a | E.b;
	Random r( 1 );
	r.next( 5 );
	Int[] xs = [ 1, 2 ];
	Int? q := xs[ 1 ];
	writeln( s, " ", toJson( d.first ), " ", fromJson( P, "{\"x\":2}" ).x, " ", m, " ", mx, " ", f, " ", total( xs ), " ", BigInt( q ) * q, " ", gcd( q, 4 ), " ", Rational( q, 4 ), " ", q in 0 .. 3, " ", xs.fold( q, ( a, b ) -> a + b ), " ", q, " ", "{} {:x}".format( q, q ), " ", max( q, xs[ 0 ] ) ); //! line: {1, 2, 3} {"x":4,"s":"a","l":[1]} 2 [a => 2] [0, 3] {a, b} 12 4 2 1/2 true 14 2 2 2 10
	foreach( v; xs )
		v += 1;
	print( q );
	print( xs[ 0 ] );
	writeln( xs.map( v -> v ), " ", xs.toList(), " ", xs.sorted(), " ", xs.sum() ); //! line: 311[11, 3] [11, 3] [3, 11] 14
}

module t_beyond_the_basics;
// Sequences are keys, `Bounded` widens, `fold` widens its start, and JSON reads every container that it writes.

import std.collections;
import std.json;

class Settings {
	Int[ 2 ] size;
	Set( Int ) ids;
	Deque( Char ) keys;
	SortedMap( String, Float32 ) weights;
}

Void main() {
	Int[ Int[] ]! table;
	table[ [ 1, 2 ] ] = 3;
	Set( Int[] ) sorted = [ [ 2 ], [ 1, 5 ], [ 1 ] ];
	writeln( table[ [ 1, 2 ] ], " ", [ 2, 1 ] in table, " ", sorted ); //! line: 3 false {[1], [1, 5], [2]}

	Bounded( Int, 0, 2 )! index = 1;
	index++;
	Int[] digits = [ 7, 8, 9 ];
	writeln( digits[ index ], " ", index.to( Float32 ), " ", 1 + index, " ", index <= index, " ", #compiles( Int8( index ) ) ); //! line: 9 2.0 3 true false

	writeln( [ 5000000000, 1 ].fold( 0, ( total, n ) -> total + n ), " ", [ 0.5, 1.0 ].fold( 1, ( total, x ) -> total * x ) ); //! line: 5000000001 0.5

	String text = "{\"size\":[1,2],\"ids\":[1,3],\"keys\":[\"ž\"],\"weights\":{\"k\":0.1}}";
	writeln( toJson( fromJson( Settings, text ) ) == text ); //! line: true
	try {
		fromJson( Settings, "{\n\"size\":[1]}" );
	} except( FormatError e ) {
		writeln( e.message ); //! line: faulty JSON at line 2, column 11: expected 2 elements, but found 1
	}
}

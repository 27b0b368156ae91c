// Literals and narrower values mix with the library's numbers as they do in arithmetic.
import std.collections;
import std.math;

class Meters {
	Int #implicitCast( Int ) = 4;
}

Tuple( Int64, Int64 ) halves( Int64 n ) = tuple( n / 2, 0 );

Void main() {
	UInt32 unsigned = 7;
	Float32 single = 1.5;
	UInt8 byte = 200;
	Int64 wide = 4;
	Int plain = 5;
	writeln( min( unsigned, 3 ), " ", max( 0, unsigned ), " ", max( single, 0 ), " ", min( -1, single ) ); //! line: 3 7 1.5 -1.0
	writeln( min( byte, 100 ).#type, " ", min( byte, 300 ).#type, " ", min( single, 1.0 ).#type ); //! line: UInt8 Int32 Float32
	writeln( #compiles( max( plain, unsigned ) ), " ", #compiles( max( -1, unsigned ) ) ); //! line: false false
	writeln( clamp( plain, 0, wide ), " ", gcd( unsigned, 21 ), " ", gcd( plain, wide ) ); //! line: 4 7 1

	Rational half( 1, 2 );
	writeln( half * 3, " ", 1 - half, " ", half > 0, " ", 1 <= half, " ", half + half == 1 ); //! line: 3/2 1/2 true false true

	Bounded( UInt8, 0, 100 )! percent = 50;
	percent += 10;
	writeln( percent, " ", -Bounded( Int, 1, 9 )( 3 ) ); //! line: 60 -3

	writeln( halves( 4 ), " ", halves( 4 ) == tuple( 2, 0 ) ); //! line: (2, 0) true
	writeln( #compiles( halves( 4 ).to( Tuple( Int, Int ) ) ), " ", 2 * "ab" ); //! line: false abab

	print( Meters() );
	print( 1 << 130 );
	writeln(); //! line: 41361129467683753853853498429727072845824
}

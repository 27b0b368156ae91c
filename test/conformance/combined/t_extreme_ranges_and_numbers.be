// Ranges, BigInt and format at the ends of their types.

Void main() {
	writeln( ( 0 .. 10 ).step( 1 << 62 ).step( 4 ).toList() ); //! line: [0]
	writeln( ( 0 .. 10 ).step( 2 ).step( 1 ).inclusive().toList() ); //! line: [0, 2, 4, 6, 8, 10]
	writeln( ( 0.0 .. 1.0 ).step( Float64.infinity ).toList() ); //! line: [0.0]

	// Each lies just above the middle between two floats.
	BigInt two = 2;
	writeln( ( two.pow( 96 ) + two.pow( 43 ) + 1 ).to( Float64 ) - two.pow( 96 ).to( Float64 ) ); //! line: 17592186044416.0
	writeln( ( -two.pow( 200 ) - two.pow( 147 ) - 1 ).to( Float64 ) == ( -two.pow( 200 ) - two.pow( 148 ) ).to( Float64 ) ); //! line: true
	writeln( ( two.pow( 60 ) + two.pow( 36 ) + 1 ).to( Float32 ).to( Int64 ) - ( 1 << 60 ) ); //! line: 137438953472
	writeln( BigInt().to( Float64 ), " ", two.pow( 1024 ).to( Float64 ), " ", two.pow( 128 ).to( Float32 ) ); //! line: 0.0 inf inf

	try {
		writeln( "{:U}".format( -1 ) );
	} except( FormatError e ) {
		writeln( "no code point" ); //! line: no code point
	}

	writeln( ( 0 .. Int64.max ).length ); //! line: 9223372036854775807
	writeln( ( -1 .. Int64.max ).length ); //! exit: 70; stderr: too many values
}

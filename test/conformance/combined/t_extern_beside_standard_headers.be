// A program declares C functions in its own way, though the emitted code includes the headers that declare them too.

import std.io;
import std.math;
import std.system;

@extern {
	Float64 hypot( Float64 a, Float64 b );
	Float64 cbrt( Float64 a );
	Float32 powf( Float32 a, Float32 b );
	Float32 sinf( Float32 a );
	Float64 fabs( Float64 a );
	Float64 ldexp( Float64 a, Int32 exponent );
	Float64 frexp( Float64 a, Int32!? exponent );
	Int64 lround( Float64 a );
	Int64 labs( Int64 a );
	Int64 strtol( Pointer text, Pointer end, Int32 base );
	Float64 atof( Pointer text );
	Int32 strcmp( Pointer a, Pointer b );
	Pointer strstr( Pointer text, Pointer part );
	Int64 strspn( Pointer text, Pointer accepted );
	Int32 toupper( Int32 letter );
	Int32 isdigit( Int32 letter );
	Int32 getpid();
	Int64 time( Pointer result );
	Int32 remove( Pointer path );
}

Void main() {
	writeln( sqrt( 4.0 ), " ", fileExists( "no such file" ), " ", seconds() >= 0 ); //! line: 2.0 false true

	Int32! exponent;
	writeln( hypot( 3, 4 ), " ", cbrt( 8 ), " ", powf( 2, 3 ), " ", sinf( 0 ), " ", fabs( -1.5 ) ); //! line: 5.0 2.0 8.0 0.0 1.5
	writeln( ldexp( 1, 3 ), " ", frexp( 8, exponent ), " ", exponent, " ", lround( 2.5 ), " ", labs( -7 ) ); //! line: 8.0 0.5 4 3 7

	String text = "12ab", part = "ab", digits = "21", path = "no such file";
	writeln( strtol( text.cString, null, 16 ), " ", atof( text.cString ), " ", strcmp( text.cString, part.cString ) < 0 ); //! line: 4779 12.0 true
	writeln( strstr( text.cString, digits.cString ).isNull, " ", strspn( text.cString, digits.cString ) ); //! line: true 2
	writeln( toupper( 97 ), " ", isdigit( 48 ) != 0, " ", getpid() > 0, " ", time( null ) > 0, " ", remove( path.cString ) ); //! line: 65 true true true -1
}

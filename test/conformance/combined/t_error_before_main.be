// An error in a static initialiser ends the program before main, and destroys the statics that were built.

class Noisy {
	String name;
	Void #ctor( String n ) { name = n; if( n == "bad" ) throw RangeError( "no " + n, 9 ); write( "+", n ); }
	Void #dtor() { write( "-", name ); }
}

class Cache( Type T ) { @static Noisy marker = Noisy( T.#name ); }

Noisy? kept = Noisy( "kept" );
Int even = isOdd( 3 ).to( Int );
Bool isOdd( Int n ) = n != 0 && even == 0;
Noisy bad = Noisy( "bad" );
Noisy never = Noisy( "never" );

Void main() {
	writeln( Cache( Int ).marker.name );
}
//! stdout: +Int32+kept-Int32
//! exit: 9; stderr: uncaught RangeError: no bad

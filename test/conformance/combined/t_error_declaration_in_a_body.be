// What cannot be declared in a body is one mistake, however it is used.

Void main() {
	Int twice( Int x ) = x * 2; //! error: syntaxError
	writeln( twice( 2 ) );

	Void greet( String name ) { //! error: syntaxError
		writeln( name );
		return;
	}
	greet( "you" );

	@final class Local { //! error: syntaxError
		Int x;
		Int get() = x;
	}
	Local v;
	writeln( v.get() );

	enum Kind { a, b } //! error: syntaxError
	Kind kind = :a;

	writeln( missing ); //! error: unknownIdentifier
}

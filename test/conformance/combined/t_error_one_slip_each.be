// A slip in a header loses no name, and is reported once.

Int add( Int a Int b ) = a + b; //! error: syntaxError

class Sized( Int n ) {
	if( n > 0 ) { Int x; } //! error: syntaxError
}

enum Sign : Char { //! error: invalidBase
	plus = '+',
	minus = '-'
}

decorator inline(); //! error: invalidDeclaration

@label( here ) Int misplaced; //! error: invalidDecoration

Void main() {
	writeln( add( 1, 2 ), Sized( 1 )().x, Sign.plus );
	foreach( i 0 .. 3 ) //! error: syntaxError
		writeln( i );
}

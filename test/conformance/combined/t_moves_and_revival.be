// A moved variable can be given a value again, and is destroyed exactly when it has one.

class Token {
	Int id;
	Void #ctor( Int n ) { id = n; write( "+", id ); }
	Void #ctor( This? other ) { id = other.id * 10; write( "c", id ); }
	Void #dtor() { write( "-", id ); }
}

class Pair {
	Token! a = 1;
	String! name = "pair";
}

Void take( auto x ) { }

Token keep( Token t ) = t;

Token guarded( Bool fails ) {
	Token t( 5 );
	try {
		return t;
	} finally {
		if( fails )
			throw Error( "late" );
	}
}

Void main() {
	{
		Token! t( 1 );
		foreach( i; 2 .. 4 ) {
			take( move( t ) );
			t = Token( i );
		}
	}
	writeln(); //! line: +1-1+2-2+3-3
	{
		Pair! p, q;
		take( move( p ) );
		p = q;
		write( p.name );
	}
	writeln(); //! line: +1+1-1c10pair-1-10
	{
		String! s = "a", other = "b";
		String gone = move( s );
		s = other;
		s += gone;
		s = move( s ) + "!";
		writeln( s ); //! line: ba!
	}
	keep( keep( Token( 4 ) ) );
	writeln(); //! line: +4-4
	guarded( false );
	try {
		guarded( true );
	} except {
		writeln( "." ); //! line: +5-5+5-5.
	}
	Token picked = select( "x".length == 1, Token( 6 ), Token( 7 ) );
	Token![] list = [ Token( 8 ), picked ];
	list.removeAt( 0 );
	writeln(); //! line: +6+8c60-8
} //! stdout: -60-6

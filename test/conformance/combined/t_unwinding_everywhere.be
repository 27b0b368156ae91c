// Each object is destroyed once, wherever an error or a jump interrupts its owner.

class Guard( Type F ) { F f; Bool! active = true; Void #ctor( F g ) { f.#ctor( move( g ) ); } Void #dtor() { if( active ) f(); } }
auto defer( auto f ) = Guard( f.#type )( move( f ) );
class Res { String! n;
	Void #ctor( String s ) { n = s; if( s == "bad" ) throw IoError( s ); write( "+", n ); }
	Void #ctor( This? o ) { if( o.n == "nocopy" ) throw IoError( "copy" ); n = o.n + "'"; write( "+", n ); }
	Void #dtor() { write( "-", n ); } }
class Pair { Res a; Res b; }
class Tri { Res a = "a"; Res[ 2 ] xs; Res c; Void #ctor( String p, String q ) { xs.#ctor( [ Res( p ), Res( q ) ] ); c.#ctor( "c" ); } }
Res pick( Bool first ) { Res a = "a", b = "b"; if( first ) return a; return b; }
Int tries( Int n ) {
	@label( outer ) foreach( i; 0 .. n ) {
		auto g = defer( () -> write( "g", i ) );
		foreach( j; 0 .. 3 ) try {
			Res r = j.to( String );
			if( j == 1 && i == 0 ) continue outer;
			if( j == 1 ) throw RangeError();
			if( j == 2 ) return 10 * i + j;
		} except( RangeError e ) { write( "!" ); continue; } finally { write( "f" ); }
	}
	return -1;
}
Void use( Res a, Res b, Res c ) { write( "use" ); }
Void attempt( auto f ) { try { f(); } except( Error e ) { write( " E:", e.message ); } writeln(); }
Void main() {
	attempt( () -> { Pair p = Pair( Res( "x" ), Res( "bad" ) ); } ); //! line: +x-x E:bad
	attempt( () -> { Tri t( "p", "bad" ); } ); //! line: +a+p-p-a E:bad
	attempt( () -> { Tri t( "p", "q" ); } ); //! line: +a+p+q+c-c-q-p-a
	attempt( () -> { auto r = pick( true ); write( "|" ); } ); //! line: +a+b-b|-a
	attempt( () -> write( tries( 3 ) ) ); //! line: +0-0f+1-1fg0+0-0f+1-1!f+2-2fg112
	attempt( () -> { Res k = "k"; use( k, Res( "t" ), Res( "bad" ) ); } ); //! line: +k+k'+t-t-k'-k E:bad
	attempt( () -> { Pair p( Res( "u" ), Res( "nocopy" ) ); Pair q = p; } ); //! line: +u+nocopy+u'-u'-nocopy-u E:copy
	attempt( () -> { Res[]! xs; xs.push( Res( "u" ) ); xs.push( Res( "nocopy" ) ); try { auto ys = xs; } finally { write( "|" ); xs.pop(); } } ); //! line: +u+nocopy+u'-u'|-nocopy-u E:copy
	attempt( () -> { auto xs = [ "m", "bad" ].map( s -> Res( s ) ); } ); //! line: +m-m E:bad
	attempt( () -> { Res! a = "a"; Res b = "nocopy"; a = b; } ); //! line: +a+nocopy-nocopy-a E:copy
	attempt( () -> { Res a = "a"; auto f = () -> a.n; Function( String ) g = move( f ); write( g() ); } ); //! line: +a+a'a'-a'-a
	attempt( () -> { Res[ String ]! t; t[ "k" ] = Res( "1" ); t[ "k" ] = Res( "2" ); t.remove( "k" ); write( "|" ); } ); //! line: +1+2-1-2|
	attempt( () -> { auto t = tuple( Res( "a" ), Res( "b" ) ); write( "|" ); } ); //! line: +a+b|-b-a
	attempt( () -> { Res! r = "a"; foreach( i; 0 .. 2 ) { Res s = move( r ); r = Res( i.to( String ) ); } } ); //! line: +a+0-a+1-0-1
	attempt( () -> { foreach( r; [ Res( "a" ) ] ) write( r.n ); write( "|" ); } ); //! line: +aa-a|
	attempt( () -> { String? n := Res( "t" ).n; write( n ); } ); //! line: +tt-t
	attempt( () -> { Res a = "a"; Res r = select( a.n == "b", a, Res( "z" ) ); write( "|" ); } ); //! line: +a+z|-z-a
}

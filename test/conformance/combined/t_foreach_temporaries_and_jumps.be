// The temporaries of a loop's source end once, on every way out.
class T { Int n; Int[] xs = [ 1, 2, 3 ]; Void #ctor( Int n ) { this.n = n; write( "+", n ); } Void #dtor() { write( "-", n ); } }
Int a() { foreach( x; T( 1 ).xs ) if( x == 2 ) return x; return 0; }
Void b( Bool c ) { foreach( x; select( c, T( 2 ).xs, T( 3 ).xs ) ) { write( x ); break; } else write( "e" ); }
Void c() { try { foreach( x; T( 4 ).xs ) throw Error(); } except { write( "c" ); } }
Void d() { for( Int i = 0; i < 2; i++ ) foreach( x; T( 5 ).xs ) continue; }
Void main() { writeln( a() ); //! line: +1-12
 b( true ); b( false ); writeln(); //! line: +21-2+31-3
 c(); d(); writeln(); //! line: +4-4c+5-5+5-5
}

// A lambda captures a name wherever its own declaration of it is not in scope.
Void main() { Int! n = 1; switch( n ) { case 1: auto f = x -> { switch( x ) { case 1: Int n = 5; } return n; }; writeln( f( 1 ) ); } //! line: 1
 Int! w = 2; auto g = () -> { do { Int w = 1; } while( false ); try { Int w = 3; } finally {} return w; }; writeln( g() ); //! line: 2
 auto h = () -> { auto ( w, v ) = tuple( w + 1, 2 ); return w + v; }; writeln( h() ); //! line: 5
 auto k = () -> { if( true ) Int w = 7; else return w; return w; }; writeln( k() ); //! line: 2
 auto m = () -> { if( false ) Int w = 7; else return w; return 0; }; writeln( m() ); //! line: 2
 auto al = () -> { alias w = Int; w z = 4; return z; }; writeln( al() ); //! line: 4
 auto ns = () -> { @noscope { Int q = 4; } return q + w; }; writeln( ns() ); //! line: 6
}

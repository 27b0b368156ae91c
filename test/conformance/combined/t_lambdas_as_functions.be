// Lambdas where a Function is expected.
class H { Function( Int, Int ) f = x -> x + 1; Int k = 3; Int g() { Function( Int64 ) h = () -> k; return h().to( Int ); } }
Int ap( Int v, Function( Int, Int ) f = x -> x * 2 ) = f( v );
Int o( Function( Int, Int ) f ) = 1;
Int o( Function( String, Int ) f ) = 2;
Int o( Function( Int, Int, Int ) f ) = 3;
@ctime Function( Int, Int ) sq = x -> x * x;
Function( Int, Int ) adder( Int n ) = x -> x + n;
Function( Function( Int, Int ), Int ) curry = a -> b -> a + b;
Void main() { H h; Function( Int, Int )[] fs = [ x -> x, x -> -x ];
 writeln( h.f( 1 ), h.g(), ap( 4 ), o( x -> x ), o( x -> "a" ), o( ( a, b ) -> a ), sq( 3 ), adder( 1 )( 2 ), fs[ 1 ]( 5 ), curry( 1 )( 6 ) ); //! line: 23812393-57
 Function( Int, Int )! r = x -> 0; r = x -> { return 7; }; writeln( r( 1 ), ( x -> x + 1 )( 1 ), select( true, sq, x -> 1 )( 2 ) ); //! line: 724
}

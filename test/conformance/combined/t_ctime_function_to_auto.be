// A compile-time Function can be passed to an auto parameter.
Int twice( Int a ) = a * 2;
Int use( auto f ) = f( 3 );
Void main() {
	@ctime Function f = twice;
	writeln( use( f ), [ 1, 2 ].map( f ) ); //! line: 6[2, 4]
}

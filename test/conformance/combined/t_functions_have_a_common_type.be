// Functions and lambdas of one shape all convert to a Function, which is then the type of their list or select.

Int add( Int a, Int b ) = a + b;
Int subtract( Int a, Int b ) = a - b;
Void hello() = writeln( "hello" );

Int[] results( Int scale ) = [ add, subtract, ( a, b ) -> a * b * scale ].map( f -> f( 5, 2 ) );

Void main() {
	writeln( results( 10 ), " ", @ctime results( 1 ) ); //! line: [7, 3, 100] [7, 3, 10]

	auto byName = [ "+" => add, "-" => subtract ];
	writeln( byName[ "-" ]( 1, 2 ), " ", byName.#type == Function( Int, Int, Int )[ String ] ); //! line: -1 true

	auto steps = [ ( Int x ) -> x + 1, ( Int x ) -> x * 3 ];
	writeln( steps.fold( 1, ( x, step ) -> step( x ) ) ); //! line: 6

	writeln( select( steps.isEmpty, add, subtract )( 4, 1 ) ); //! line: 3

	foreach( action; [ hello, () -> writeln( "bye" ) ] )
		action();
	//! line: hello
	//! line: bye

	writeln( #compiles( [ add, hello ] ), " ", #compiles( [ x -> x, x -> -x ] ) ); //! line: false false
}

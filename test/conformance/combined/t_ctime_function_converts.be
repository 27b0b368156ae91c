// A compile-time Function converts as the function that it holds does.
Int conv( Int x ) = x + 1;
Int conv( Bool x ) = 0;
Void main() {
	Function( Int, Int ) f = conv.#matchOverload( Int );
	writeln( f( 1 ) ); //! line: 2
	@ctime Function chosen = conv.#matchOverload( Bool );
	Function( Int, Bool ) g = chosen;
	writeln( g( true ) ); //! line: 0
}

// Reflection sees the user decorators of a local.
decorator tag( String name );
Void main() {
	@tag( "l" ) Int local;
	writeln( local.#has( tag ) ); //! line: true
	writeln( local.#decorator( tag ).name ); //! line: l
}

// Compile-time code is checked as it runs, so an arm that is not picked may be faulty.
decorator column( String title );
class Row { @column( "A" ) Int a; Int b; }
@ctime String titleOf( Symbol field ) = select( field.#has( column ), field.#decorator( column ).title, field.identifier );
Void main() {
	@ctime foreach( field; Row.#fields ) {
		@ctime String title = select( field.#has( column ), field.#decorator( column ).title, field.identifier );
		writeln( title, titleOf( field ) );
	}
	//! line: AA
	//! line: bb
}

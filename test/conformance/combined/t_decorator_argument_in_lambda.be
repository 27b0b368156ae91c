// A lambda that gets a Symbol as a plain value can read its decorators.
decorator column( String name );
class Row { @column( "ID" ) Int id; Int skipped; @column( "N" ) String name; }
@ctime String[] names = Row.#fields.filter( f -> f.#has( column ) ).map( f -> f.#decorator( column ).name );
Void main() { writeln( names ); } //! line: [ID, N]

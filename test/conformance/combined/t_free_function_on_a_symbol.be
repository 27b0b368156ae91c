// x.f() is tried as f( x ) also where x is a Symbol that a lambda gets as a plain value.

class Point { Int x; Int _hidden; }

@ctime Bool isHidden( Symbol field ) = field.identifier.startsWith( '_' );

Void main() {
	@ctime foreach( field; Point.#fields.filter( f -> !f.isHidden() ) )
		writeln( field.identifier ); //! line: x
}

// The built-in @label names loops, which leaves the word free for declarations.

decorator label( String text );

class Form {
	@label( "Name" ) @static String name;
	@private @label( "Age" ) Int age;
}

Void main() {
	@label( rows ) foreach( i; 0 .. 2 ) {
		@ctime foreach( member; Form.#members )
			writeln( member.#decorator( label ).text );
		break rows;
	}
	//! line: Name
	//! line: Age
}

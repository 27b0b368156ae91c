// The limits of a number type are its members.
Void main() {
	writeln( Int.#hasMember( "max" ), " ", Float64.#hasMember( "nan" ), " ", Int.#hasMember( "nan" ) ); //! line: true true false
}

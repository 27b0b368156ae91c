// A statement that passes a @ctime variable for changing is @ctime, also when it holds a type.
Void main() {
	@ctime Type! A = Int;
	@ctime Type! B = Bool;
	swap( A, B );
	A a;
	writeln( a ); //! line: false
	@ctime swap( A, B );
	A b;
	writeln( b ); //! line: 0
}

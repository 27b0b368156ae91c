// A change through a slice of compile-time data is a compile-time statement.
Void main() {
	@ctime Int[]! l = [ 1, 2 ];
	l[] += 1;
	l[ 0 .. 1 ] *= 5;
	writeln( l ); //! line: [10, 3]
}

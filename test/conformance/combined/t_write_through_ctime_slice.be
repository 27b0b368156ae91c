// An assignment through a compile-time slice is a compile-time statement.
Void main() {
	@ctime Int![] xs = [ 1, 2 ];
	@ctime Slice( Int! ) view = xs[];
	view[ 0 ] = 9;
	writeln( xs ); //! line: [9, 2]
}

// Compile-time code is checked for moves as it runs.
@ctime Int64 f() {
	String s = "a";
	String t = move( s );
	return s.length; //! error: useAfterMove
}
Void main() {
	writeln( f() );
	@ctime {
		String s = "a";
		String t = move( s );
		String u = s; //! error: useAfterMove
	}
}

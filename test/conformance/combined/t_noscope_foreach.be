// The rounds of a @noscope loop share a scope, but not their variable.
Void main() {
	@noscope @ctime foreach( T; [ Int8, Int64 ] ) {
		@noscope @ctime if( T == Int64 )
			T wide = 5;
	}
	writeln( wide ); //! line: 5
}

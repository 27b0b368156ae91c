// A reference to compile-time data reads the value of the running line, however that line is reached.
Void counter() {
	Int?! first;
	@ctime for( Int i = 0; i < 3; i++ ) {
		@ctime if( i == 0 )
			first := i;
		write( first );
	}
	writeln(); //! line: 012
}

@noWarning( ctimeInRuntimeBranch ) Void backEdge() {
	@ctime Int! n = 1;
	Int?! seen;
	foreach( round; 0 .. 2 ) {
		if( !seen.isNull )
			write( seen );
		n = 2;
		seen := n;
		write( seen );
	}
	writeln(); //! line: 212
}

Void main() {
	counter();
	backEdge();
}

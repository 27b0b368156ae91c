// An @autoCtime function with known arguments is a @ctime function, so it can recur.
@autoCtime Int fib( @autoCtime Int n ) {
	if( n < 2 )
		return n;
	return fib( n - 1 ) + fib( n - 2 );
}
Void main() {
	Int late = 10;
	Int8[ fib( 10 ) ] bytes;
	writeln( bytes.length, " ", fib( late ) ); //! line: 55 55
}

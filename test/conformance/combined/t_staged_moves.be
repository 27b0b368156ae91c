// A function that runs statement by statement can move a variable and assign it again.
@ctime Int64 total( Int n ) {
	Int8[ 1 + n ] staged;
	Int[]! first = [ 1, 2 ];
	Int[] second = move( first );
	if( n > 0 )
		first = [ 3 ];
	else
		first = [];
	return staged.length + first.length + second.length;
}

Void main() {
	writeln( total( 1 ), total( 0 ) ); //! line: 53
}

// A call that runs statement by statement counts once against maxRecursion.
@ctime Int deep( Int n ) {
	if( n == 0 )
		return 0;
	Int8[ 1 + n % 2 ] a;
	return a.length.to( Int ) + deep( n - 1 );
}
Void main() {
	writeln( deep( 5200 ) ); //! line: 7800
}

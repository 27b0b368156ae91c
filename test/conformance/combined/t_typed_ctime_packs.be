// Compile-time arguments of one declared type are a sequence.
Int total( @ctime Int values ... ) {
	Int! sum = values.sum();
	foreach( value; values )
		sum += value;
	@ctime foreach( value; values )
		sum += value;
	return sum;
}

class Shape( Int sides ... ) {
	Int area() = sides.fold( 1, ( a, b ) -> a * b );
}

Void main() {
	UInt8 small = 3;
	writeln( total( 1, 2 ), total(), Shape( 2, 5 )().area(), " ", small.max, " ", small.max( 7 ) ); //! line: 9010 255 7
}

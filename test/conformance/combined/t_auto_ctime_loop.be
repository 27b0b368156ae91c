// An @autoCtime function with known arguments runs its loops at compile time.
@autoCtime Int divisor( @autoCtime Int! a, @autoCtime Int! b ) {
	while( b != 0 ) {
		Int t = a % b;
		a = b;
		b = t;
	}
	return a;
}
Void main() {
	Int late = 3;
	writeln( divisor( 12, 18 ), " ", divisor( late, late ) ); //! line: 6 3
}

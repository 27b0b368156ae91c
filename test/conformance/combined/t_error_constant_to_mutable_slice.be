// Where constness alone keeps something from being a mutable slice, that is what is reported.
Void bump( Slice( Int! ) s ) {}
Void f( Int[] xs, Int[ 2 ] a ) {
	bump( xs ); //! error: notMutable
	bump( a ); //! error: notMutable
	Slice( Int! ) s = xs; //! error: notMutable
	bump( xs[ 0 .. 1 ] ); //! error: notMutable
}

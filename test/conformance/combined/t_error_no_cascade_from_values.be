// Nothing is said about a value that a mistake has spoilt.
decorator width( Int n );
@width( nope ) Int field; //! error: unknownIdentifier
enum En { a = nope, b } //! error: unknownIdentifier
Void variable() {
	@ctime Int! n = 1;
	n += nope; //! error: unknownIdentifier
	@ctime assert( n == 2 );
}
Void type() {
	@ctime Type! T = Int;
	T = Strng; //! error: unknownIdentifier
	T x = "s";
}
Void unscoped() {
	@noscope @ctime if( nope ) { Int q; } //! error: unknownIdentifier
	writeln( q );
}
Void reflected() {
	writeln( field.#decorator( width ).n );
	@ctime assert( En.b.to( Int ) == 7 );
}
Void main() { }

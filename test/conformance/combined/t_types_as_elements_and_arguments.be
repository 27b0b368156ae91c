// Types are values: generic code can swap them, and ':=' stores one in an element.
@ctime Type wider( Type! a, Type! b ) {
	if( a.#instanceSize < b.#instanceSize )
		swap( a, b );
	return a;
}
Void main() {
	writeln( wider( Int8, Int64 ) ); //! line: Int64
	@ctime Type![] types = [ Int ];
	types[ 0 ] := Int16;
	writeln( types[ 0 ] ); //! line: Int16
}

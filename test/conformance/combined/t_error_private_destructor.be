// Destroying needs access too.
class NoDtor { @private Void #dtor() {} }
Void f( NoDtor? r ) {
	NoDtor d; //! error: inaccessibleSymbol
	delete r; //! error: inaccessibleSymbol
}

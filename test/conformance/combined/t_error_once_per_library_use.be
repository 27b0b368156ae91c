// All that goes wrong within the library for one use is one diagnostic.
class Plain { Int x; }
Void u() {
	Int[ Plain ]! t;
	t[ Plain() ] = 1; //! error: cannotResolve
	tuple( 1 )[ 4 ]; //! error: ctimeTrap
}

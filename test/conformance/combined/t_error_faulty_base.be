// Nobody can tell what a class with a faulty base inherits.
class F : Missing { //! error: unknownIdentifier
	Int f() = inherited;
}
Void q( F f ) { f.whatever(); }

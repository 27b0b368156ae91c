// A refused return is no missing one.
Int inFinally() {
	try { }
	finally {
		return 1; //! error: invalidReturn
	}
}
Int inBlock() {
	@ctime {
		return 1; //! error: invalidReturn
	}
}
Void main() { }

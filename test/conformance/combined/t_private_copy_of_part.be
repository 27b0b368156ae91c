// A class has no generated copy if it may not copy one of its parts.
class NoCopy {
	Void #ctor() { }
	@private Void #ctor( This? other ) { }
}
class Holder { NoCopy n; }
Void main() {
	Holder h;
	Holder i = h; //! error: noMatchingOverload
}

// A generated member that would not compile is absent, so the error is at its use.
enum E { a }
class Locked { Int v; @private Void #assign( This? other ) { } }
class Row { E[ 2 ] cells; }
class Grid { E[ 2 ] cells; }
class Holder { Locked part; }
Void main() {
	Row row; //! error: noMatchingOverload
	Holder! x;
	Holder y;
	x = y; //! error: noMatchingOverload
	@ctime assert( !#compiles( Grid() ) );
}

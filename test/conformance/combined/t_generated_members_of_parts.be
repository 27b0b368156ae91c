// Arrays of many kinds have defaults, and an heir may use protected special members.
class Owner { Int v; Void #dtor() { } }
class Outer { Outer?[ 2 ] links; Owner[ 2 ][ 2 ] owners; }
class Node { Node[] children; Int[ 3 ] cells; }
class Guarded { @protected Void #ctor( This? other ) { } Void #ctor() { } @protected Void #assign!( This? other ) { } }
class Heir : Guarded { String name = "x"; }
Void main() {
	Outer o;
	Node n;
	Heir! a;
	Heir b = a;
	a = b;
	writeln( n.cells, b.name ); //! line: [0, 0, 0]x
	@ctime Int c = select( false, missing, 2 > 3, 1, 5 );
	@ctime Int d = select( true, 7, missing );
	writeln( c, d ); //! line: 57
}

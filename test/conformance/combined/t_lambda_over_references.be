// An untyped parameter of a lambda is the element, also where that is a reference.
class N { Int! v; }
Void main() {
	N! a; N!?[] xs = [ a, null ];
	foreach( x; xs ) write( x.isNull ); // works
	writeln( xs.count( x -> x is null ) ); //! line: falsetrue1
	writeln( xs.filter( x -> !x.isNull ).map( x -> x.v++ ), a.v ); //! line: [0]1
}

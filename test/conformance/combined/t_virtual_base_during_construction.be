// While a class is constructed or destroyed, calls through its @virtual base go to that class.
class Root { Int n; @virtual String who() = "root"; }
class Left : @virtual Root {
	Void #ctor() { writeln( "ctor ", who() ); }
	Void #dtor() { writeln( "dtor ", who() ); }
	@override String who() = "left";
}
class Both : Root, Left { @override String who() = "both"; }
Void main() {
	Both b; //! line: ctor left
	writeln( b.who() ); //! line: both
	//! line: dtor left
}

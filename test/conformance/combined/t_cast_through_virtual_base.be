// A class whose only virtual functions are those of a @virtual base can be cast and deleted.
class Root { Int n; @virtual String who() = "root"; }
class Left : @virtual Root { Int l = 1; }
class Right : @virtual Root { Int r = 2; }
class Both : Root, Left, Right { Void #dtor() { writeln( "~Both" ); } }
Void main() {
	Right!? r = new Both();
	writeln( r.to( Left? ).l, " ", r is Both ); //! line: 1 true
	delete r; //! line: ~Both
}

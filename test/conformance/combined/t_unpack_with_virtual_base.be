// Unpacking takes the fields that an object stores, so those of a @virtual base come once.
class Root { Int n = 1; }
class Left : @virtual Root { Int l = 2; }
class Both : Root, Left { Int own = 3; }
Void main() {
	auto ( a, b, c ) = Both();
	writeln( a, b, c ); //! line: 123
}

// A base that holds a real one waits for those that it needs itself.
class First { Int q = 1; }
class Second { Int v = 4; }
class User : @virtual First { }
class Mid : First, @virtual Second { Int a = v + 1; }
class All : User, Mid, Second { }
Void main() {
	All all;
	writeln( all.a ); //! line: 5
}

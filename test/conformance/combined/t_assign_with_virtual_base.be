// A part with a copy constructor is assigned where its @virtual base is.
class Root { String! s = "r"; }
class Part : @virtual Root {
	Int64 seen;
	Void #ctor() { }
	Void #ctor( This? other ) { seen = s.length; }
}
class Whole : Root, Part { }
Void main() {
	Whole! a;
	a.s = "qq";
	Whole! e;
	e = a;
	writeln( e.s, " ", e.seen ); //! line: qq 2
}

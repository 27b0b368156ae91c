// Assigning a part of an object leaves the whole's dynamic type as it is.
class Base { Int! n; Void #ctor() {} Void #ctor( This? o ) { n = o.n + 1; } @virtual String who() = "base"; }
class D : Base { @override String who() = "d"; }
Void main() { D! a; D b; a = b; Base!? r := a; write( r.who() ); Base c; r = c; write( r.who() ); r = Base(); writeln( r.who() ); } //! line: ddd

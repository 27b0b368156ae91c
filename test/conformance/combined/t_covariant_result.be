// An override may return a reference to a derived class.
class A { @virtual A!? clone() = new A(); @virtual String n() = "A"; }
class B : A { @override B!? clone() = new B(); @override String n() = "B"; }
Void main() { B b; A? a := b; writeln( a.clone().n() ); } //! line: B

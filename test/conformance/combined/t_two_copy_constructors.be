// A mutable source prefers the copy constructor that takes it as such.
class Cp { Int! v; Void #ctor() {} Void #ctor( This!? o ) { v = 1; } Void #ctor( This? o ) { v = 2; } }
Void main() {
	Cp! m; Cp k;
	Cp m2 = m;
	Cp k2 = k;
	writeln( m2.v, k2.v ); //! line: 12
}

// In 2017 any assignment of compile-time data needs @ctime.
//! lang: 2017
class K { Int n; Void #assign( K? o ) { n = o.n; } }
Void a() { @ctime K k; K o; k = o; } //! error: protectedMemory
Void b() { @ctime String s = "a"; s += "b"; } //! error: protectedMemory
Void c() { @ctime Int[ String ] t; t[ "a" ] = 2; } //! error: protectedMemory
Void main() { }

// A field or a by-value parameter is an instance.
class A { @abstract Void f(); }
class H { A a; } //! error: abstractInstance
Void p( A a ) {} //! error: abstractInstance

// What exists only at compile time can be neither a run-time loop's source nor a run-time class's base.
@ctime class Plan { Int n; }
class Derived : Plan { } //! error: ctimeOnlyType
class P { Int x; }
Void main() {
	@ctime Type[] types = [ Int ];
	foreach( Type t; types ) { } //! error: ctimeOnlyType
	foreach( field; P.#fields ) //! error: ctimeOnlyType
		writeln( field.identifier );
}

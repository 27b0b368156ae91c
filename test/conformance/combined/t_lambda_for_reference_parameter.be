// An untyped parameter takes the reference type that a Function gives it.
class State { Int! count; }
Void main() {
	Function( Void, State!? ) on = s -> { s.count++; };
	State! state; on( state );
	writeln( state.count ); //! line: 1
}

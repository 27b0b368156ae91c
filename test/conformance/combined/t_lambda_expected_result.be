// A lambda that becomes a Function has that result type.
enum Mode { read, write }
class A {} class B : A {} class C : A {}
Void main() {
	Function( Mode ) f = () -> :write;
	Function( Int[], Int ) g = n -> [];
	Function( UInt8 ) h = () -> 200;
	Function( Int64, Int64 ) k = n -> { if( n < 0 ) return 0; return n; };
	Function( A?, Bool ) m = b -> { if( b ) return new B(); return null; };
	writeln( f(), g( 1 ), h(), k( 3 ), m( false ).isNull ); //! line: write[]2003true
}

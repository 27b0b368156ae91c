// The elements of a temporary tuple are moved out of it.
class T { Int n; Void #ctor( Int n ) { this.n = n; } Void #ctor( This? o ) { write( "copy" ); } Void #dtor() { write( "-", n ); } }
auto open() = tuple( true, Box( Int )( new Int( 3 ) ) );
Void main() {
	auto ( ok, box ) = open();
	writeln( ok, box.value ); //! line: true3
	{ auto ( a, b ) = tuple( T( 1 ), T( 2 ) ); write( "|" ); } writeln(); //! line: |-2-1
	{ auto ( _, b ) = tuple( T( 1 ), T( 2 ), T( 3 ) ); write( "|" ); } writeln(); //! line: -3-1|-2
}

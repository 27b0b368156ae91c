// ':=' rebinds the slot of a container of references.
class N { Int v; }
Void main() {
	N a( 1 ); N b( 2 );
	N?[]! xs = [ a ]; N?[ 2 ]! arr; N?[ String ]! t;
	xs[ 0 ] := b; arr[ 1 ] := b; t[ "k" ] := b;
	writeln( xs[ 0 ].v, arr[ 1 ].v, t[ "k" ].v, a.v ); //! line: 2221
}

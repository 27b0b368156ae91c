// Compile-time data is protected within an expression too.
class Node { Int! v; Node!?! next; }
@ctime Node? list = new Node( 1, new Node( 2, null ) );
Void main() {
	@ctime Node! n = Node( 1, new Node( 2, null ) );
	Int! y;
	y = n.next.v++; //! error: protectedMemory
	y = list.next.v++; //! error: protectedMemory
}

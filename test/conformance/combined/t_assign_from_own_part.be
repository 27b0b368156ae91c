// An object can be assigned one of its own descendants.
class Node { Node[]! children; String! name; }
class Tree { Node! root; Void descend!() { root = root.children[ 0 ]; } }

Node chain() = Node( [ Node( [ Node( [], "c" + "c" ) ], "b" + "b" ) ], "a" + "a" );

Void main() {
	Node! node = chain();
	node = node.children[ 0 ];
	Tree! tree = Tree( chain() );
	tree.descend();
	tree.descend();
	writeln( node.name, node.children.length, tree.root.name ); //! line: bb1cc
}

/// The balanced search tree behind `Set` and `SortedMap`.
module std.detail.tree;

/// What a set keeps beside each key.
class Nothing {}

class TreeNode( Type K, Type V ) {
	K key;
	V! value;
	This!?! left, right;

	// The neighbours in key order, which make iterating and freeing simple loops.
	This!?! previous, next;
	Int! height = 1;

	Void #ctor( K key, V value ) {
		this.key.#ctor( move( key ) );
		this.value.#ctor( move( value ) );
	}
}

/// An AVL tree. Nodes never move, and a comparison that throws leaves it unchanged.
class Tree( Type K, Type V ) {
	alias Node = TreeNode( K, V );

	Node!?! root, first, last;
	Size! length;

	Void #ctor() {}

	Void #ctor( This? other ) {
		This! copy;
		for( Node? node := other.first; !node.isNull; node := node.next )
			copy.insert( node.key, node.value );
		swap( this, copy );
	}

	Void #dtor() {
		clear();
	}

	Void clear!() {
		while( !first.isNull ) {
			Node!? node := first;
			first := node.next;
			delete node;
		}
		root := null;
		last := null;
		length = 0;
	}

	/// Gives null if there is no such key.
	Node!? find( K? key ) {
		Node!?! node := root;
		while( !node.isNull ) {
			if( key < node.key )
				node := node.left;
			else if( node.key < key )
				node := node.right;
			else
				break;
		}
		return node;
	}

	Bool has( K? key ) {
		Node? node := find( key );
		return !node.isNull;
	}

	/// The key must be new.
	Node!? insert!( K key, V value ) {
		Node!? node := new Node( move( key ), move( value ) );
		try {
			root := attach( root, node );
		} except {
			delete node;
			throw;
		}
		if( node.previous.isNull )
			first := node;
		else
			node.previous.next := node;
		if( node.next.isNull )
			last := node;
		else
			node.next.previous := node;
		length++;
		return node;
	}

	Bool remove!( K? key ) {
		Node!? node := find( key );
		if( node.isNull )
			return false;
		root := detach( root, node );
		if( node.previous.isNull )
			first := node.next;
		else
			node.previous.next := node.next;
		if( node.next.isNull )
			last := node.previous;
		else
			node.next.previous := node.previous;
		length--;
		delete node;
		return true;
	}

// Each of these takes the top of a subtree, and gives the node that is at its top afterwards.
@private @static:
	Node!? attach( Node!? top, Node!? node ) {
		if( top.isNull )
			return node;
		if( node.key < top.key ) {
			node.next := top;
			top.left := attach( top.left, node );
		} else {
			node.previous := top;
			top.right := attach( top.right, node );
		}
		return balance( top );
	}

	Node!? detach( Node!? top, Node!? node ) {
		if( top.#data.#addr != node.#data.#addr ) {
			if( node.key < top.key )
				top.left := detach( top.left, node );
			else
				top.right := detach( top.right, node );
			return balance( top );
		}
		if( top.right.isNull )
			return top.left;
		Node!? heir := top.next;
		heir.right := detachFirst( top.right );
		heir.left := top.left;
		return balance( heir );
	}

	Node!? detachFirst( Node!? top ) {
		if( top.left.isNull )
			return top.right;
		top.left := detachFirst( top.left );
		return balance( top );
	}

	Node!? balance( Node!? top ) {
		if( lean( top ) > 1 ) {
			if( lean( top.right ) < 0 )
				top.right := rotateRight( top.right );
			return rotateLeft( top );
		}
		if( lean( top ) < -1 ) {
			if( lean( top.left ) > 0 )
				top.left := rotateLeft( top.left );
			return rotateRight( top );
		}
		return measure( top );
	}

	Node!? rotateLeft( Node!? top ) {
		Node!? heir := top.right;
		top.right := heir.left;
		heir.left := measure( top );
		return measure( heir );
	}

	Node!? rotateRight( Node!? top ) {
		Node!? heir := top.left;
		top.left := heir.right;
		heir.right := measure( top );
		return measure( heir );
	}

	Node!? measure( Node!? top ) {
		top.height = max( heightOf( top.left ), heightOf( top.right ) ) + 1;
		return top;
	}

	Int lean( Node? top ) = heightOf( top.right ) - heightOf( top.left );
	Int heightOf( Node? top ) = select( top.isNull, 0, top.height );
}

class TreeCursor( Type K, Type V ) {
	TreeNode( K, V )!?! node, following;

	Bool next!() {
		node := following;
		if( !node.isNull )
			following := node.next;
		return !node.isNull;
	}
}

@view class KeyIterator( Type K ) {
	TreeCursor( K, Nothing )! cursor;

	Void #ctor( Tree( K, Nothing )? tree ) {
		cursor.following := tree.first;
	}

	@property K? current() = cursor.node.key;
	Bool next!() = cursor.next();
}

@internal @view class EntryIterator( Type K, Type V ) {
	TreeCursor( K, V.#plain )! cursor;

	Void #ctor( Tree( K, V.#plain )? tree ) {
		cursor.following := tree.first;
	}

	@property K? key() = cursor.node.key;
	@property V? current() = cursor.node.value;
	Bool next!() = cursor.next();
}

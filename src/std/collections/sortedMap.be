module std.collections.sortedMap;

import std.detail.maps;
import std.detail.storage;
import std.detail.tree;

/// A map that keeps its keys in the order of `<`. Finding, adding and removing take O(log n).
class SortedMap( Type K, Type V ) {
	@private Tree( K, V )! tree;

	/// An empty map.
	Void #ctor() {}

	/// The number of keys.
	@property Size length() = tree.length;

	/// Whether there are no keys.
	@property Bool isEmpty() = tree.length == 0;

	/// The keys, in order.
	@property K[] keys() = keysOf( K, this );

	/// The values, in the order of their keys.
	@property V[] values() = valuesOf( V, this );

	/// `m[ key ]` is the value of a key, mutable when the map is. Throws `KeyError` if there is none.
	V? #operator( Operator.brackets, K? key ) = nodeOf( key ).value;
	V!? #operator!( Operator.brackets, K? key ) = nodeOf( key ).value;

	/// `m[ key ] = value` adds a key, or gives a known one a new value.
	Void #operator!( Operator.bracketsAssign, V value, K key ) {
		auto node := tree.find( key );
		if( node.isNull )
			tree.insert( move( key ), move( value ) );
		else
			replace( node.value.#addr, V, move( value ) );
	}

	/// `key in m` tells whether the map has a key.
	Bool #operator( Operator.binInR, K? key ) = tree.has( key );

	/// A copy of a key's value, or the fallback if there is none.
	V get( K? key, V fallback ) {
		auto node := tree.find( key );
		if( node.isNull )
			return fallback;
		return node.value;
	}

	/// The value of a key, which is first added with the initial value if it is new.
	V!? getOrAdd!( K? key, V initial ) {
		auto node := tree.find( key );
		if( node.isNull )
			return tree.insert( key, move( initial ) ).value;
		return node.value;
	}

	/// Removes a key, and tells whether it was there.
	Bool remove!( K? key ) = tree.remove( key );

	/// Removes every key.
	Void clear!() {
		tree.clear();
	}

	/// `a == b` tells whether both have the same keys with equal values.
	Bool #operator( Operator.binEq, This? other ) = haveSameEntries( this, other );

	/// `a | b` has the keys of both, with the left's values first.
	This #operator( Operator.binOr, This? other ) = united( This, this, other );

	/// `a & b` has the entries of the left whose keys the right has too.
	This #operator( Operator.binAnd, This? other ) = selected( This, this, other, true );

	/// `a - b` has the entries of the left whose keys the right lacks.
	This #operator( Operator.binMinus, This? other ) = selected( This, this, other, false );

	/// `foreach( key, value; m )` visits the entries in order.
	auto #iterator() = EntryIterator( K, V )( tree );
	auto #iterator!() = EntryIterator( K, V! )( tree );

	/// As text: `[a => 1, b => 2]`.
	String #explicitCast( String ) = mapText( this );

	@internal @static This fromLiteral( Association( K, V )[]! entries ) = mapOf( This, K, V, entries );

	@private TreeNode( K, V )!? nodeOf( K? key ) {
		auto node := tree.find( key );
		if( node.isNull )
			throwMissing( key );
		return node;
	}
}

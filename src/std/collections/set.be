module std.collections.set;

import std.detail.tree;

/// Distinct elements, kept in the order of `<`. Finding, adding and removing take O(log n).
class Set( Type T ) {
	@private Tree( T, Nothing )! tree;

	/// An empty set.
	Void #ctor() {}

	/// The number of elements.
	@property Size length() = tree.length;

	/// Whether there are no elements.
	@property Bool isEmpty() = tree.length == 0;

	/// The least element. An empty set traps.
	@property T? first() {
		checkNotEmpty( length );
		return tree.first.key;
	}

	/// The greatest element. An empty set traps.
	@property T? last() {
		checkNotEmpty( length );
		return tree.last.key;
	}

	/// Adds an element, and tells whether it was new.
	Bool add!( T item ) {
		if( item in this )
			return false;
		tree.insert( move( item ), Nothing() );
		return true;
	}

	/// Removes an element, and tells whether it was there.
	Bool remove!( T? item ) = tree.remove( item );

	/// Removes every element.
	Void clear!() {
		tree.clear();
	}

	/// `x in s` tells whether the set has an element.
	Bool #operator( Operator.binInR, T? item ) = tree.has( item );

	/// `a == b` tells whether both have the same elements.
	Bool #operator( Operator.binEq, This? other ) {
		foreach( item; this ) {
			if( item !in other )
				return false;
		}
		return length == other.length;
	}

	/// `a | b` has the elements of both.
	This #operator( Operator.binOr, This? other ) {
		This! result = this;
		foreach( item; other )
			result.add( item );
		return result;
	}

	/// `a & b` has the elements that are in both.
	This #operator( Operator.binAnd, This? other ) = selected( other, true );

	/// `a - b` has the elements that are only in the left.
	This #operator( Operator.binMinus, This? other ) = selected( other, false );

	/// `foreach` visits the elements in order.
	auto #iterator() = KeyIterator( T )( tree );

	/// As text: `{1, 2}`.
	String #explicitCast( String ) = listed( "{", this, "}" );

	@internal @static This fromLiteral( T[]! items ) {
		This! set;
		items.reverse();
		while( !items.isEmpty )
			set.add( items.pop() );
		return set;
	}

	@private This selected( This? other, Bool ifPresent ) {
		This! result;
		foreach( item; this ) {
			if( ( item in other ) == ifPresent )
				result.tree.insert( item, Nothing() );
		}
		return result;
	}
}

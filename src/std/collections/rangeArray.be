module std.collections.rangeArray;

/// A fixed array whose indices run from `first` to `last`, both included.
class RangeArray( Type T, Int64 first, Int64 last ) if( first <= last ) {
	@private T[ last - first + 1 ]! items;

	/// An array of default elements.
	Void #ctor() {}

	/// The number of elements.
	@property Size length() = last - first + 1;

	/// `xs[ i ]` is an element, and `$` is one past the last index. An index out of range traps.
	T? #operator( Operator.brackets, Index index ) = items[ offsetOf( index ) ];
	T!? #operator!( Operator.brackets, Index index ) = items[ offsetOf( index ) ];
	Index #operator( Operator.dollar, Int argument ) = last + 1;

	@ctime if( T.#isReference ) {
		Void #operator!( Operator.bracketsAssign, T item, Index index ) {
			items[ offsetOf( index ) ] = item;
		}
	}

	/// `a == b` compares the elements.
	Bool #operator( Operator.binEq, This? other ) = items == other.items;

	/// `x in xs` tells whether an element equals it.
	Bool #operator( Operator.binInR, T? item ) = item in items;

	/// `foreach` visits the elements in order.
	auto #iterator() = items.#iterator();
	auto #iterator!() = items.#iterator();

	/// As text: `[1, 2]`.
	String #explicitCast( String ) = items.to( String );

	@private @static Index offsetOf( Index index ) {
		if( index < first || index > last )
			failOutside( index, first, last );
		return index - first;
	}
}

@private @noReturn Void failOutside( Index index, Index first, Index last ) {
	panic( "the index " + index.to( String ) + " is out of the range from " + first.to( String ) + " to " + last.to( String ) );
}

module std.core.slice;

/// A view of elements that lie side by side in a list or array. A `Slice( T! )` can change them.
@view class Slice( Type T ) {
	@private alias Element = T.#plain;

	@internal Pointer( T )! items;
	@internal Int64! size;

	/// An empty view.
	Void #ctor() { }

	@internal @static @inline This over( Pointer first, Int64 length ) {
		This! view;
		view.items = first.to( Pointer( T ) );
		view.size = length;
		return view;
	}

	/// The number of elements.
	@property Int64 length() = size;

	/// Whether it has no elements.
	@property Bool isEmpty() = size == 0;

	/// The first element.
	@property T? first() {
		checkNotEmpty( size );
		return items[ 0 ];
	}

	/// The last element.
	@property T? last() {
		checkNotEmpty( size );
		return items[ size - 1 ];
	}

	/// An element.
	@inline T? #operator( Operator.brackets, Int64 index ) {
		checkIndex( index, size );
		return items[ index ];
	}

	/// A part of it.
	This #operator( Operator.brackets, Range( Int64 ) range ) = over( items + range.start, checkedEnd( range, size ) - range.start );
	This #operator( Operator.brackets ) = this;
	Int64 #operator( Operator.dollar, Int64 position ) = size;

	/// The index of the first equal element, or -1.
	Int64 indexOf( Element? wanted ) {
		for( Int64 i = 0; i < size; i++ ) {
			if( items[ i ] == wanted )
				return i;
		}
		return -1;
	}

	/// Whether it has an equal element.
	Bool #opBinaryR( Operator.binIn, Element? wanted ) = indexOf( wanted ) >= 0;

	/// Whether the two have equal elements in the same order.
	Bool #opBinary( Operator.binEq, Slice( Element ) other ) {
		if( size != other.size )
			return false;
		for( Int64 i = 0; i < size; i++ ) {
			if( items[ i ] != other.items[ i ] )
				return false;
		}
		return true;
	}

	/// Orders by the first elements that differ, and then by length.
	Bool #opBinary( Operator.binLt, Slice( Element ) other ) {
		for( Int64 i = 0; i < size && i < other.size; i++ ) {
			if( items[ i ] < other.items[ i ] )
				return true;
			if( other.items[ i ] < items[ i ] )
				return false;
		}
		return size < other.size;
	}

	/// A hash of all elements.
	UInt64 #hash() {
		UInt64! hash = size.to( UInt64 );
		for( Int64 i = 0; i < size; i++ )
			hash = ( ( hash <<< 23 ) ^ items[ i ].#hash() ) * 0x9E3779B97F4A7C15;
		return hash;
	}

	/// Goes over the elements.
	SliceIterator( T ) #iterator() = SliceIterator( T )( items, size, -1 );

	/// As `[1, 2]`.
	String #explicitCast( String ) = listed( "[", this, "]" );

	@ctime if( T != Element && Element.#isReference ) {
		Void #operator( Operator.bracketsAssign, Element target, Int64 index ) {
			checkIndex( index, size );
			items[ index ] := target;
		}
	}

	@ctime if( T != Element ) {
		Slice( Element ) #implicitCast( Slice( Element ) ) = Slice( Element ).over( items, size );
	}

	/// Sets every element to the value.
	Void fill( Element value ) {
		for( Int64 i = 0; i < size; i++ ) {
			@ctime if( Element.#isReference )
				items[ i ] := value;
			else
				items[ i ] = value;
		}
	}

	/// Turns the order round.
	Void reverse() {
		for( Int64 low = 0, high = size - 1; low < high; low++, high-- ) {
			Element kept = move( items[ low ] );
			items[ low ].#ctor( move( items[ high ] ) );
			items[ high ].#ctor( move( kept ) );
		}
	}

	/// Sorts by `<`. Equal elements keep their order.
	Void sort() = sort( ( Element? a, Element? b ) -> a < b );

	/// Sorts by a function that tells whether its first argument goes before its second.
	Void sort( auto less ) {
		import std.detail.sorting;
		sortElements( Element, items, size, less );
	}

	/// Adds the value to every element.
	Void #opBinary( Operator.plusAssign, Element value ) {
		for( Int64 i = 0; i < size; i++ )
			items[ i ] += value;
	}

	/// Subtracts the value from every element.
	Void #opBinary( Operator.minusAssign, Element value ) {
		for( Int64 i = 0; i < size; i++ )
			items[ i ] -= value;
	}

	/// Multiplies every element by the value.
	Void #opBinary( Operator.multAssign, Element value ) {
		for( Int64 i = 0; i < size; i++ )
			items[ i ] *= value;
	}
}

@internal @view class SliceIterator( Type T ) {
	Pointer( T ) items;
	Int64 size;
	Int64! key;

	@property @inline T? current() = items[ key ];

	@inline Bool next!() = ++key < size;
}

module std.core.list;

/// Elements side by side on the heap, with room to grow. It is written `T[]`.
class List( Type T ) {
@internal:
	Pointer( T! )! items;
	Int64! size;
	Int64! room;

	/// Takes over elements that nothing else will destroy.
	@static This adopt( Pointer elements, Int64 length ) {
		This! list;
		list.reserve( length );
		relocate( list.items, elements, length );
		list.size = length;
		return list;
	}

@public:
	/// An empty list.
	Void #ctor() { }

	Void #ctor( This? other ) {
		This.#ctor( other.view.toOwnList() );
	}

	/// Copies of the elements of a slice or array.
	Void #ctor( Slice( T ) elements ) {
		This.#ctor( elements.toOwnList() );
	}

	Void #dtor() {
		destroyAll( items, size );
		free( items );
	}

	/// The number of elements.
	@property @inline Int64 length() = size;

	/// Whether it has no elements.
	@property Bool isEmpty() = size == 0;

	/// The first element.
	@property T? first() = view.first;
	@property T!? first!() = view.first;

	/// The last element.
	@property T? last() = view.last;
	@property T!? last!() = view.last;

	/// An element.
	@inline T? #operator( Operator.brackets, Int64 index ) = element( index );
	@inline T!? #operator!( Operator.brackets, Int64 index ) = element( index );

	/// A view of a part, or of all. It is good until the list grows or shrinks.
	Slice( T ) #operator( Operator.brackets, Range( Int64 ) range ) = view[ range ];
	Slice( T! ) #operator!( Operator.brackets, Range( Int64 ) range ) = view[ range ];
	Slice( T ) #operator( Operator.brackets ) = view;
	Slice( T! ) #operator!( Operator.brackets ) = view;
	Slice( T ) #implicitCast( Slice( T ) ) = view;
	Slice( T! ) #implicitCast!( Slice( T! ) ) = view;
	Int64 #operator( Operator.dollar, Int64 position ) = size;

	@ctime if( T.#isReference ) {
		Void #operator!( Operator.bracketsAssign, T target, Int64 index ) = view[ index ] = target;
	}

	/// Makes room for that many elements in all.
	Void reserve!( Int64 capacity ) {
		if( capacity > room ) {
			items = resized( items, capacity, T.#instanceSize ).to( Pointer( T! ) );
			room = capacity;
		}
	}

	/// Adds an element at the end.
	@inline Void push!( T item ) {
		if( size == room )
			grow( size + 1 );
		items[ size ].#ctor( move( item ) );
		size++;
	}

	/// Takes the last element out.
	T pop!() {
		checkNotEmpty( size );
		size--;
		return move( items[ size ] );
	}

	/// Puts an element before the one at that index, or at the end.
	Void insert!( Int64 index, T item ) {
		if( index != size )
			checkIndex( index, size );
		grow( size + 1 );
		relocate( items + index + 1, items + index, size - index );
		items[ index ].#ctor( move( item ) );
		size++;
	}

	/// Removes an element, and closes the gap.
	Void removeAt!( Int64 index ) {
		checkIndex( index, size );
		items[ index ].#dtor();
		size--;
		relocate( items + index, items + index + 1, size - index );
	}

	/// Removes all elements.
	Void clear!() = shrink( 0 );

	/// Removes elements from the end, or adds default ones.
	Void resize!( Int64 length ) {
		shrink( length );
		grow( length );
		for( ; size < length; size++ )
			items[ size ].#ctor();
	}

	/// Removes elements from the end, or adds copies of the value.
	Void resize!( Int64 length, T value ) {
		shrink( length );
		grow( length );
		for( ; size < length; size++ )
			items[ size ].#ctor( value );
	}

	/// The index of the first equal element, or -1.
	Int64 indexOf( T? wanted ) = view.indexOf( wanted );

	/// Whether it has an equal element.
	Bool contains( T? wanted ) = indexOf( wanted ) >= 0;
	Bool #opBinaryR( Operator.binIn, T? wanted ) = indexOf( wanted ) >= 0;

	/// Whether the two have equal elements in the same order.
	Bool #opBinary( Operator.binEq, Slice( T ) other ) = view == other;

	/// Orders by the first elements that differ, and then by length.
	Bool #opBinary( Operator.binLt, Slice( T ) other ) = view < other;

	/// A hash of all elements.
	UInt64 #hash() = view.#hash();

	/// The elements of both.
	This #opBinary( Operator.binPlus, Slice( T ) other ) {
		This! joined;
		joined.reserve( size + other.size );
		joined.append( view );
		joined.append( other );
		return joined;
	}

	/// The elements that the other does not have.
	This #opBinary( Operator.binMinus, Slice( T ) other ) {
		This! rest;
		for( Int64 i = 0; i < size; i++ ) {
			if( items[ i ] !in other )
				rest.push( items[ i ] );
		}
		return rest;
	}

	/// Adds an element.
	Void #opBinary!( Operator.plusAssign, T item ) = push( move( item ) );

	/// Adds the elements of a list, array or slice.
	Void #opBinary!( Operator.plusAssign, Slice( T ) other ) {
		if( size + other.size <= room ) {
			append( other );
			return;
		}
		// The view may be of this very list, so its elements are copied before any of them moves.
		This! added = other.toOwnList();
		grow( size + added.size );
		relocate( items + size, added.items, added.size );
		size += added.size;
		added.size = 0;
	}

	/// Sets every element to the value.
	Void fill!( T value ) = view.fill( move( value ) );

	/// Turns the order round.
	Void reverse!() = view.reverse();

	/// Sorts by `<`, or by a function that tells whether its first argument goes before its second. Equal elements keep their order.
	Void sort!() = view.sort();
	Void sort!( auto less ) = view.sort( move( less ) );

	/// Goes over the elements, also those that are added on the way.
	ListIterator( T ) #iterator() = ListIterator( T )( this.addr, -1 );
	ListIterator( T! ) #iterator!() = ListIterator( T! )( this.addr, -1 );

	/// As `[1, 2]`.
	String #explicitCast( String ) = listed( "[", this, "]" );

@internal:
	/// Copies elements into room that there is already.
	Void append!( Slice( T ) other ) {
		@ctime if( T.#isTrivial ) {
			relocate( items + size, other.items, other.size );
			size += other.size;
		}
		else {
			for( Int64 i = 0; i < other.size; i++, size++ )
				items[ size ].#ctor( other.items[ i ] );
		}
	}

@private:
	@property @inline Slice( T! ) view() = Slice( T! ).over( items, size );

	@inline T!? element( Int64 index ) {
		checkIndex( index, size );
		return items[ index ];
	}

	Void grow!( Int64 needed ) {
		if( needed > room )
			reserve( select( needed > room * 2, needed, room * 2 ) );
	}

	Void shrink!( Int64 length ) {
		require( length >= 0, "a list cannot have a negative length" );
		if( length < size ) {
			destroyAll( items + length, size - length );
			size = length;
		}
	}
}

@private {
	/// A list without spare room. If a copy throws, the list's destructor ends those that were made.
	List( view.items.#type.#baseType ) toOwnList( auto view ) {
		#returnType! list;
		list.reserve( view.size );
		list.append( view );
		return list;
	}
}

@internal @view class ListIterator( Type T ) {
	Pointer( List( T.#plain ) ) list;
	Int64! key;

	@property @inline T? current() = list.data.items[ key ];

	@inline Bool next!() = ++key < list.data.size;
}

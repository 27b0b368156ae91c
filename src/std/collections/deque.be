module std.collections.deque;

import std.detail.storage;

/// A queue that grows and shrinks at both ends in amortised constant time.
class Deque( Type T ) {
	@private {
		// A ring, whose capacity is a power of two.
		Pointer( T! )! items;
		Size! capacity, head, count;
	}

	/// An empty deque.
	Void #ctor() {}

	/// A deep copy.
	Void #ctor( This? other ) {
		This! copy;
		foreach( item; other )
			copy.pushBack( item );
		swap( this, copy );
	}

	Void #dtor() {
		clear();
		free( items );
	}

	/// The number of elements.
	@property Size length() = count;

	/// Whether there are no elements.
	@property Bool isEmpty() = count == 0;

	/// The element at the front. An empty deque traps.
	@property T? first() = end( 0 ).data;
	@property T!? first!() = end( 0 ).data;

	/// The element at the back. An empty deque traps.
	@property T? last() = end( count - 1 ).data;
	@property T!? last!() = end( count - 1 ).data;

	/// `d[ i ]` is an element, counted from the front, and `$` is the length. An index out of range traps.
	T? #operator( Operator.brackets, Index index ) = checked( index ).data;
	T!? #operator!( Operator.brackets, Index index ) = checked( index ).data;
	Size #operator( Operator.dollar, Int argument ) = count;

	@ctime if( T.#isReference ) {
		Void #operator!( Operator.bracketsAssign, T item, Index index ) {
			replace( checked( index ), T, item );
		}
	}

	/// Adds an element at the back.
	Void pushBack!( T item ) {
		if( count == capacity )
			grow();
		at( count ).data.#ctor( move( item ) );
		count++;
	}

	/// Adds an element at the front.
	Void pushFront!( T item ) {
		if( count == capacity )
			grow();
		head = ( head - 1 ) & ( capacity - 1 );
		at( 0 ).data.#ctor( move( item ) );
		count++;
	}

	/// Removes the element at the back, and gives it. An empty deque traps.
	T popBack!() {
		auto place = end( count - 1 );
		count--;
		return move( place.data );
	}

	/// Removes the element at the front, and gives it. An empty deque traps.
	T popFront!() {
		auto place = end( 0 );
		head = ( head + 1 ) & ( capacity - 1 );
		count--;
		return move( place.data );
	}

	/// Removes every element.
	Void clear!() {
		for( Index i = 0; i < count; i++ )
			at( i ).data.#dtor();
		count = 0;
	}

	/// `a == b` compares the elements in order.
	Bool #operator( Operator.binEq, This? other ) {
		if( count != other.count )
			return false;
		for( Index i = 0; i < count; i++ ) {
			if( !( this[ i ] == other[ i ] ) )
				return false;
		}
		return true;
	}

	/// `x in d` tells whether an element equals it.
	Bool #operator( Operator.binInR, T? wanted ) {
		foreach( item; this ) {
			if( item == wanted )
				return true;
		}
		return false;
	}

	/// `foreach` visits the elements from the front.
	auto #iterator() = DequeIterator( T )( this, -1 );
	auto #iterator!() = DequeIterator( T! )( this, -1 );

	/// As text: `[1, 2]`.
	String #explicitCast( String ) = listed( "[", this, "]" );

	@internal @static This fromLiteral( T[]! items ) {
		This! deque;
		while( !items.isEmpty )
			deque.pushFront( items.pop() );
		return deque;
	}

	@internal Pointer( T! ) at( Index index ) = items + ( ( head + index ) & ( capacity - 1 ) );

@private:
	Pointer( T! ) checked( Index index ) {
		checkIndex( index, count );
		return at( index );
	}

	Pointer( T! ) end( Index index ) {
		checkNotEmpty( count );
		return at( index );
	}

	Void grow!() {
		Size size = max( capacity * 2, 4 );
		Buffer( T )! larger( size );
		for( Index i = 0; i < count; i++ )
			moveElement( larger.start + i, at( i ) );
		swap( items, larger.start );
		capacity = size;
		head = 0;
	}
}

@internal @view class DequeIterator( Type T ) {
	Deque( T.#plain )? deque;
	Index! index;

	@property T? current() = deque.at( index ).data;
	Bool next!() = ++index < deque.length;
}

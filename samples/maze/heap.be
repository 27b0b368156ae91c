module heap;

/// A priority queue that gives its least element first.
class MinHeap( Type T ) {
	@private T[]! items;

	@property Bool isEmpty() = items.isEmpty;

	Void push!( T item ) {
		items.push( move( item ) );
		for( Index i = items.length - 1; i > 0 && items[ i ] < items[ parent( i ) ]; i = parent( i ) )
			swap( items[ i ], items[ parent( i ) ] );
	}

	T pop!() {
		swap( items.first, items.last );
		T least = items.pop();
		Index! i = 0;
		while( ( Index child = lesserChild( i ) ) < items.length && items[ child ] < items[ i ] ) {
			swap( items[ i ], items[ child ] );
			i = child;
		}
		return least;
	}

@private:
	@static Index parent( Index i ) = ( i - 1 ) / 2;

	Index lesserChild( Index i ) {
		Index left = i * 2 + 1, right = left + 1;
		return select( right < items.length && items[ right ] < items[ left ], right, left );
	}
}

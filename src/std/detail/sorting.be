/// A stable merge sort that moves elements and never copies them.
module std.detail.sorting;

import std.detail.storage;

@private @ctime Size shortRun = 8;

/// If `less` throws, every element is still there once.
Void sortElements( @ctime Type T, Pointer( T! ) items, Size length, auto? less ) {
	if( length < 2 )
		return;
	Buffer( T ) spare( length / 2 );
	mergeSort( T, items, length, spare.start, less );
}

@private Void mergeSort( @ctime Type T, Pointer( T! ) items, Size length, Pointer( T! ) spare, auto? less ) {
	if( length <= shortRun ) {
		insertionSort( T, items, length, spare, less );
		return;
	}
	Size half = length / 2;
	mergeSort( T, items, half, spare, less );
	mergeSort( T, items + half, length - half, spare, less );
	if( !less( items[ half ], items[ half - 1 ] ) )
		return;

	relocate( spare, items, half );
	Index! left = 0, right = half, out = 0;
	try {
		while( left < half && right < length ) {
			if( less( items[ right ], spare[ left ] ) )
				moveElement( items + out, items + right++ );
			else
				moveElement( items + out, spare + left++ );
			out++;
		}
	} finally {
		relocate( items + out, spare + left, half - left );
	}
}

@private Void insertionSort( @ctime Type T, Pointer( T! ) items, Size length, Pointer( T! ) spare, auto? less ) {
	for( Index i = 1; i < length; i++ ) {
		Index! place = i;
		while( place > 0 && less( items[ i ], items[ place - 1 ] ) )
			place--;
		if( place == i )
			continue;
		moveElement( spare, items + i );
		for( Index j = i; j > place; j-- )
			moveElement( items + j, items + ( j - 1 ) );
		moveElement( items + place, spare );
	}
}

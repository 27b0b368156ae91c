module containers;

// Prints, for each container, the seconds that filling, searching and emptying it take at two sizes.

import std.collections;
import std.system;

Int64! checksum;

Int scattered( Int i ) = ( i * 1_103_515_245 ) >> 3;

Void time( String work, String complexity, auto run ) {
	write( work, ';', complexity );
	foreach( size; [ 2_000, 20_000 ] ) {
		Float64! best = Float64.infinity;
		foreach( round; 0 .. 30 ) {
			Float64 start = seconds();
			run( size, round );
			best = min( best, seconds() - start );
		}
		write( ';', best );
	}
	writeln();
}

// Each round has other keys, which the processor's branch predictor has not learnt.
Void useMap( @ctime Type Map, Int size, Int stride, Int round ) {
	Map! map;
	foreach( i; 0 .. size )
		map[ i * stride + round ] = i;
	foreach( i; 0 .. size ) {
		checksum += map[ i * stride + round ];
		map.remove( i * stride + round );
	}
}

Void main() {
	time( "`List` push and pop", "O(n)", ( Int size, Int round ) -> {
		Int[]! list;
		foreach( i; 0 .. size )
			list.push( i );
		while( !list.isEmpty )
			checksum += list.pop();
	} );
	time( "`List` sort", "O(n log n)", ( Int size, Int round ) -> {
		Int[]! list = ( 0 .. size ).map( i -> scattered( ( i + round * size ) * ( i + 7 ) ) );
		list.sort();
		checksum += list.first;
	} );
	time( "`String` append", "O(n)", ( Int size, Int round ) -> {
		String! text;
		foreach( i; 0 .. size )
			text += "ab";
		checksum += text.indexOf( "c" );
	} );
	time( "`Deque` at both ends", "O(n)", ( Int size, Int round ) -> {
		Deque( Int )! deque;
		foreach( i; 0 .. size )
			deque.pushFront( i );
		while( !deque.isEmpty )
			checksum += deque.popBack();
	} );
	time( "`Matrix` fill and sum", "O(n)", ( Int size, Int round ) -> {
		Matrix( Int )! matrix( size / 10, 10 );
		foreach( i; 0 .. size )
			matrix[ i / 10, i % 10 ] = i;
		checksum += matrix.sum();
	} );
	time( "`HashTable` with keys 1,024 apart", "O(n)", ( Int size, Int round ) -> { useMap( Int[ Int ], size, 1024, round ); } );
	time( "`SortedMap` with rising keys", "O(n log n)", ( Int size, Int round ) -> { useMap( SortedMap( Int, Int ), size, 1, round ); } );
	time( "`Set` with falling elements", "O(n log n)", ( Int size, Int round ) -> {
		Set( Int )! set;
		foreach( i; 0 .. size )
			set.add( -i );
		foreach( i; 0 .. size )
			checksum += set.remove( -i ).to( Int );
	} );
	stderr.writeln( checksum );
}

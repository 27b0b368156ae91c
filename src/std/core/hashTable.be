module std.core.hashTable;

import std.detail.maps;
import std.detail.storage;

/// A map from keys to values, written `V[ K ]`, that iterates in insertion order. Keys need `==` and `UInt64 #hash()`, or are types or symbols.
/// Finding, adding and removing take constant time on average.
class HashTable( Type K, Type V ) {
	@private {
		// The entries lie in insertion order, with holes where one was removed. The slots are an open-addressed
		// index into them, at most half full, which holds an entry's position plus one in its low bits and a part of the
		// entry's hash in the rest, so that a search seldom looks at an entry that it does not want.
		Pointer( TableEntry( K, V )! )! entries;
		Pointer( UInt32! )! slots;
		Size! used, count, capacity;
		Int! shift;
	}

	/// An empty table.
	Void #ctor() {}

	/// A deep copy.
	Void #ctor( This? other ) {
		This! copy;
		copy.reserve( other.count );
		foreach( key, value; other )
			copy[ key ] = value;
		swap( this, copy );
	}

	Void #dtor() {
		clear();
	}

	/// The number of keys.
	@property Size length() = count;

	/// Whether there are no keys.
	@property Bool isEmpty() = count == 0;

	/// The keys, in order.
	@property K[] keys() = keysOf( K, this );

	/// The values, in order.
	@property V[] values() = valuesOf( V, this );

	/// `t[ key ]` is the value of a key, mutable when the table is. Throws `KeyError` if there is none.
	V? #operator( Operator.brackets, K? key ) = entries[ positionOf( key ) ].value;
	V!? #operator!( Operator.brackets, K? key ) = entries[ positionOf( key ) ].value;

	/// `t[ key ] = value` adds a key at the end, or gives a known one a new value in its old place.
	Void #operator!( Operator.bracketsAssign, V value, K key ) {
		UInt64 hash = hashOf( key );
		Index position = find( key, hash );
		if( position < 0 )
			append( hash, move( key ), move( value ) );
		else
			replace( entries[ position ].value.#addr, V, move( value ) );
	}

	/// `key in t` tells whether the table has a key.
	Bool #operator( Operator.binInR, K? key ) = find( key, hashOf( key ) ) >= 0;

	/// A copy of a key's value, or the fallback if there is none.
	V get( K? key, V fallback ) {
		Index position = find( key, hashOf( key ) );
		if( position < 0 )
			return fallback;
		return entries[ position ].value;
	}

	/// The value of a key, which is first added with the initial value if it is new.
	V!? getOrAdd!( K? key, V initial ) {
		UInt64 hash = hashOf( key );
		Index! position = find( key, hash );
		if( position < 0 )
			position = append( hash, key, move( initial ) );
		return entries[ position ].value;
	}

	/// Removes a key, and tells whether it was there. A loop over the table may do so, and goes on with the next entry.
	Bool remove!( K? key ) {
		Index position = find( key, hashOf( key ) );
		if( position < 0 )
			return false;
		// The slot goes on pointing to the hole, so that searches pass it.
		entries[ position ].#dtor();
		leaveHole( position );
		count--;
		return true;
	}

	/// Removes every key.
	Void clear!() {
		for( Index i = 0; i < used; i++ ) {
			if( isLive( i ) )
				entries[ i ].#dtor();
		}
		free( entries );
		free( slots );
		entries = null;
		slots = null;
		used = 0;
		count = 0;
		capacity = 0;
	}

	/// Makes room for that many keys in all.
	Void reserve!( Size total ) {
		if( total > capacity )
			rebuild( total );
	}

	/// `a == b` tells whether both have the same keys with equal values, in any order.
	Bool #operator( Operator.binEq, This? other ) = haveSameEntries( this, other );

	/// `a | b` has the keys of both, with the left's values and order first.
	This #operator( Operator.binOr, This? other ) = united( This, this, other );

	/// `a & b` has the entries of the left whose keys the right has too.
	This #operator( Operator.binAnd, This? other ) = selected( This, this, other, true );

	/// `a - b` has the entries of the left whose keys the right lacks.
	This #operator( Operator.binMinus, This? other ) = selected( This, this, other, false );

	/// `foreach( key, value; t )` visits the entries in order.
	auto #iterator() = TableIterator( K, V )( this );
	auto #iterator!() = TableIterator( K, V! )( this );

	/// As text: `[a => 1, b => 2]`.
	String #explicitCast( String ) = mapText( this );

	@internal @static This fromLiteral( Association( K, V )[]! entries ) = mapOf( This, K, V, entries );
	@internal Size positions() = used;
	@internal @inline Bool isLive( Index position ) = entries[ position ].hash & 1 != 0;
	@internal TableEntry( K, V )!? entryAt( Index position ) = entries[ position ];

	/// From a hole, the last position that iterating can skip.
	@internal Index skipHoles( Index position ) =
		select( position == 0 || isLive( position - 1 ), position + holesAt( position ) - 1, position );

@private:
	// Multiplying spreads any hash over the high bits, which pick the slot. A live entry's hash is odd.
	@static UInt64 hashOf( K? key ) = ( ownHashOf( key ) * 0x9E37_79B9_7F4A_7C15 ) | 1;

	@static @inline UInt64 ownHashOf( K? key ) {
		@ctime if( K == Type )
			return key.#name.#hash();
		else @ctime if( K == Symbol )
			return key.identifier.#hash();
		else
			return key.#hash();
	}

	// The first and the last of a run of holes hold twice its length in place of a hash, so that iterating can jump over it.
	Size holesAt( Index end ) = select( 0 <= end < used && !isLive( end ), ( entries[ end ].hash >> 1 ).to( Size ), 0 );

	Void leaveHole!( Index position ) {
		Index first = position - holesAt( position - 1 ), last = position + holesAt( position + 1 );
		UInt64 mark = ( last - first + 1 ).to( UInt64 ) * 2;
		entries[ first ].hash = entries[ position ].hash = entries[ last ].hash = mark;
	}

	@inline UInt32 tagOf( UInt64 hash ) = ( hash & ~( capacity * 2 - 1 ).to( UInt64 ) ).to( UInt32 );

	@inline Index find( K? key, UInt64 hash ) {
		if( count == 0 )
			return -1;
		Index mask = capacity * 2 - 1;
		for( Index slot = ( hash >> shift ).to( Index ); true; slot = ( slot + 1 ) & mask ) {
			if( slots[ slot ] == 0 )
				return -1;
			Index position = ( slots[ slot ] ^ tagOf( hash ) ).to( Index ) - 1;
			if( position < mask && entries[ position ].hash == hash && entries[ position ].key == key )
				return position;
		}
	}

	Index positionOf( K? key ) {
		Index position = find( key, hashOf( key ) );
		if( position < 0 )
			throwMissing( key );
		return position;
	}

	Index append!( UInt64 hash, K key, V value ) {
		if( used == capacity )
			rebuild( count + count / 2 + 1 );
		entries[ used ].#ctor( hash, move( key ), move( value ) );
		link( used );
		count++;
		return used++;
	}

	Void link!( Index position ) {
		UInt64 hash = entries[ position ].hash;
		Index! slot = ( hash >> shift ).to( Index );
		while( slots[ slot ] != 0 )
			slot = ( slot + 1 ) & ( capacity * 2 - 1 );
		slots[ slot ] = ( position + 1 ).to( UInt32 ) | tagOf( hash );
	}

	Void rebuild!( Size room ) {
		require( room <= 0x8000_0000, "a table cannot have that many keys" );
		Size! size = 4;
		Int! bits = 3;
		while( size < room ) {
			size *= 2;
			bits++;
		}
		Buffer( TableEntry( K, V ) )! newEntries( size );
		Buffer( UInt32 )! newSlots( size * 2 );
		newSlots.zero( size * 2 );

		Size! kept = 0;
		for( Index i = 0; i < used; i++ ) {
			if( isLive( i ) )
				moveElement( newEntries.start + kept++, entries + i );
		}
		swap( entries, newEntries.start );
		swap( slots, newSlots.start );
		used = kept;
		capacity = size;
		shift = 64 - bits;
		for( Index i = 0; i < kept; i++ )
			link( i );
	}
}

@internal class TableEntry( Type K, Type V ) {
	UInt64! hash;
	K! key;
	V! value;

	Void #ctor( UInt64 hash, K key, V value ) {
		this.hash.#ctor( hash );
		this.key.#ctor( move( key ) );
		this.value.#ctor( move( value ) );
	}
}

@internal @view class TableIterator( Type K, Type V ) {
	HashTable( K, V.#plain )? table;
	Index! position = -1;

	Void #ctor( HashTable( K, V.#plain )? table ) {
		this.table.#ctor( table );
	}

	@property K? key() = table.entryAt( position ).key;
	@property V? current() = table.entryAt( position ).value;

	Bool next!() {
		while( ++position < table.positions() ) {
			if( table.isLive( position ) )
				return true;
			position = table.skipHoles( position );
		}
		return false;
	}
}

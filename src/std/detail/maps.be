/// What `HashTable` and `SortedMap` have in common.
module std.detail.maps;

@ctime Bool isMap( Type T ) {
	import std.collections.sortedMap;
	return T is HashTable || T is SortedMap;
}

/// Takes the entries of a literal without copying them.
Map mapOf( @ctime Type Map, @ctime Type K, @ctime Type V, Association( K, V )[]!? entries ) {
	Map! map;
	entries.reverse();
	while( !entries.isEmpty ) {
		entries.size--;
		K key = move( entries.items[ entries.size ].key.#addr.data( K ) );
		V value = move( entries.items[ entries.size ].value.#addr.data( V ) );
		map[ move( key ) ] = move( value );
	}
	return map;
}

K[] keysOf( @ctime Type K, auto? map ) {
	K[]! keys;
	keys.reserve( map.length );
	foreach( key, value; map )
		keys.push( key );
	return keys;
}

V[] valuesOf( @ctime Type V, auto? map ) {
	V[]! values;
	values.reserve( map.length );
	foreach( value; map )
		values.push( value );
	return values;
}

Bool haveSameEntries( auto? left, auto? right ) {
	if( left.length != right.length )
		return false;
	foreach( key, value; left ) {
		if( key !in right || !( right[ key ] == value ) )
			return false;
	}
	return true;
}

Map united( @ctime Type Map, Map? left, Map? right ) {
	Map! result = left;
	foreach( key, value; right ) {
		if( key !in left )
			result[ key ] = value;
	}
	return result;
}

Map selected( @ctime Type Map, Map? source, Map? filter, Bool ifPresent ) {
	Map! result;
	foreach( key, value; source ) {
		if( ( key in filter ) == ifPresent )
			result[ key ] = value;
	}
	return result;
}

String mapText( auto? map ) {
	String! text = "[";
	Bool! isFirst = true;
	foreach( key, value; map ) {
		if( !isFirst )
			text += ", ";
		isFirst = false;
		text.put( key );
		text += " => ";
		text.put( value );
	}
	text += ']';
	return text;
}

@noReturn Void throwMissing( auto? key ) {
	@ctime if( key.#data.#type == String || !key.#data.#type.#isClass )
		throw KeyError( "there is no key " + key.to( String ) );
	else
		throw KeyError( "there is no such key" );
}

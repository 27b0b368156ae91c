// Containers, algorithms and lambdas, instantiated for 40 record types. shapes.cpp is its twin.

class Record( Int n ) {
	Int key;
	Int64 weight;
	String name;
}

auto transform( auto? items, auto f ) {
	f( items[ 0 ] ).#type[]! result;
	foreach( item; items )
		result.push( f( item ) );
	return result;
}

auto keep( auto? items, auto test ) {
	items.#baseType! result;
	foreach( item; items ) {
		if( test( item ) )
			result.push( item );
	}
	return result;
}

Int64 total( auto? items, auto f ) {
	Int64! sum = 0;
	foreach( item; items )
		sum += f( item );
	return sum;
}

Int64 exercise( @ctime Int n ) {
	Record( n )[]! records;
	foreach( i; 0 .. 20 )
		records.push( Record( n )( ( i * 7 + n ) % 20, i, "record" ) );
	records.sort( ( a, b ) -> a.key < b.key );
	Record( n )[ Int ]! byKey;
	foreach( record; keep( records, r -> r.key % 2 == 0 ) )
		byKey[ record.key ] = record;
	Function( Int64, Record( n )? ) score = r -> r.weight * n;
	return total( transform( records, r -> r.weight + r.key ), x -> x ) + score( byKey[ 4 ] );
}

Void main() {
	Int64! sum = 0;
	@ctime foreach( n; 0 .. 40 )
		sum += exercise( n );
	writeln( sum );
}

// A loop over a table may remove entries, and still visits each one that is left.

Int[ Int ] squares( Int count ) {
	Int[ Int ]! table;
	foreach( i; 0 .. count )
		table[ i ] = i * i;
	return table;
}

Int visitsWhileEmptying() {
	auto! table = squares( 100 );
	Int! visits;
	foreach( key, value; table ) {
		visits++;
		table.remove( key );
	}
	return visits + table.length.to( Int );
}

Void main() {
	writeln( visitsWhileEmptying(), " ", @ctime visitsWhileEmptying() ); //! line: 100 100

	auto! table = squares( 1000 );
	Int[]! visited;
	foreach( Int key; table.keys ) {
		if( key % 100 != 0 && key % 2 == 1 )
			table.remove( key );
	}
	foreach( key, value; table ) {
		Int current = key;
		visited.push( current );
		foreach( other; current - 100 .. current + 200 ) {
			if( other != 400 && other != 998 )
				table.remove( other );
		}
	}
	writeln( visited, " ", table.keys ); //! line: [0, 200, 400, 600, 800, 998] [400, 998]

	table[ 5 ] = 1;
	table.remove( 998 );
	writeln( table ); //! line: [400 => 160000, 5 => 1]

	// Finding the first entry does not go through all that were removed before it.
	auto! queue = squares( 200_000 );
	while( queue.length > 1 ) {
		foreach( key, value; queue ) {
			queue.remove( key );
			break;
		}
	}
	writeln( queue.keys ); //! line: [199999]
}

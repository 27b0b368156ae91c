/// Prints a list of any class as a table. The columns are found at compile time, from decorators on the fields.
module table;

import std.collections;

decorator column( String title );
decorator alignRight();

Void writeTable( auto? rows ) {
	@ctime Type Row = rows.#data.#type.#arguments[ 0 ];
	Matrix( String )! cells( rows.length + 2, Row.#fields.length );

	@ctime foreach( c, field; Row.#fields ) {
		cells[ 0, c ] = field.#decorator( column ).title;
		foreach( r, row; rows )
			cells[ r + 2, c ] = row.#member( field.identifier ).to( String );
		justify( cells, c, field.#has( alignRight ) );
	}

	foreach( r; 0 .. cells.rows ) {
		String[]! line;
		foreach( c; 0 .. cells.columns )
			line.push( cells[ r, c ] );
		writeln( line.join( "  " ) );
	}
}

@private Void justify( Matrix( String )!? cells, Index c, Bool toRight ) {
	Size! width;
	foreach( r; 0 .. cells.rows )
		width = max( width, cells[ r, c ].length );

	cells[ 1, c ] = "-" * width;
	foreach( r; 0 .. cells.rows ) {
		String gap = " " * ( width - cells[ r, c ].length );
		cells[ r, c ] = select( toRight, gap + cells[ r, c ], cells[ r, c ] + gap );
	}
}

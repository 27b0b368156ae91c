// @ctime functions whose types depend on their values run statement by statement, with every kind of control flow.

@ctime Int64 bytesOf( Int count ) {
	Int64! total = 0;
	for( Int i = 1; i <= count; i++ ) {
		if( i == 2 )
			continue;
		Int16[ i ] cells;
		total += cells.#instanceSize;
		if( i == 4 )
			break;
	}
	return total;
}

@ctime String checked( Int n ) {
	String! log;
	try {
		Int8[ n ] cells;
		try {
			if( n > 2 )
				throw RangeError( "big " + cells.length.to( String ) );
			log += "small";
		} except( KeyError e ) {
			log += "wrong";
		} finally {
			log += ".";
		}
	} except( RangeError e ) {
		return log + e.message;
	}
	return log;
}

@ctime Int64 depth( Int n ) {
	Bool[ n ] flags;
	if( n == 0 )
		return 0;
	return flags.length + depth( n - 1 );
}

@ctime Void fail( Int n ) {
	Int8[ n ] cells;
	throw Error( "from " + cells.length.to( String ) );
}

@ctime String caught() {
	try {
		fail( 3 );
	} except( Error e ) {
		return e.message;
	}
	return "none";
}

@ctime auto zeroOf( Type T ) {
	if( T == String )
		return "";
	return T();
}

@ctime T parsed( Type T, String text ) = text.to( T );

@ctime Type[] fieldTypes( Type T ) = T.#fields.map( field -> field.type );

@ctime String kindOf( Type T ) {
	switch( T ) {
		case Int, Int64: return "integer";
		case String: return "text";
		else: return T.#name;
	}
}

@ctime Void grow( Type[]!? types, Int n ) {
	types.push( Int8[ n ] );
}

class Row { Int id; String name; Bool flag; }

Void main() {
	writeln( bytesOf( 9 ), " ", depth( 4 ) ); //! line: 16 10
	writeln( checked( 1 ), " ", checked( 5 ), " ", caught() ); //! line: small. .big 5 from 3
	writeln( zeroOf( String ).length, zeroOf( Float64 ), " ", parsed( UInt8, "200" ) + 100 ); //! line: 00.0 44
	@ctime foreach( T; fieldTypes( Row ) )
		write( kindOf( T ), "," );
	writeln(); //! line: integer,text,Bool,
	@ctime Type![] types;
	grow( types, 2 );
	grow( types, 3 );
	writeln( types.length, " ", types[ 1 ].#name, " ", types.last.#instanceSize ); //! line: 2 Array(Int8, 3) 3
}

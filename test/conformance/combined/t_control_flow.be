// Jumps through switches, loops, handlers and unrolled rounds, with a mirror of compile-time data to keep right.

class Guard {
	String name;
	Void #dtor() { write( "~", name ); }
}

String classify( Int n ) {
	switch( n ) {
		case ( 0 .. 10 ).step( 2 ): return "even";
		else: return "other";
		case ( 11 .. 20 ).inclusive(), Int.max: return "teen";
	}
}

Int nested( Int n ) {
	try {
		try {
			throw KeyError( "a" );
		} except( KeyError outer ) {
			try {
				throw;
			} except( Error inner ) {
				write( inner.message );
			}
			write( outer.message );
			if( n > 0 )
				throw;
		} finally {
			if( n == 2 )
				throw RangeError( "b" );
		}
	} except( KeyError e ) {
		return 1;
	} except( RangeError e ) {
		return 2;
	}
	return 0;
}

Int firstOver( Int limit ) {
	@ctime Int! n = 1;
	Int? view := n;
	@ctime while( true ) {
		Guard guard( n.to( String ) );
		if( view > limit )
			return view;
		n *= 3;
		@ctime if( n > 30 )
			return -1;
	}
}

Void main() {
	writeln( classify( 4 ), classify( 5 ), classify( 20 ), classify( Int.max ) ); //! line: evenotherteenteen
	writeln( nested( 0 ), nested( 1 ), nested( 2 ) ); //! line: aaaaaa012
	writeln( firstOver( 2 ), firstOver( 99 ) ); //! line: ~1~3~1~3~9~273-1

	Int! round = 0;
	do {
		Guard guard( "d" );
		switch( round++ ) {
			case 0: continue;
			case 1: break;
			else: write( "e" );
		}
		write( round );
	} while( ( Guard test( "t" ) ).name.length + round < 4 );
	writeln(); //! line: ~d~t2~d~te3~d~t

	for( Int i = 0; ( Guard g( i.to( String ) ) ).name != "2"; i++ ) {
		if( i == 0 )
			continue;
		write( "b" );
	} else
		write( "else" );
	writeln(); //! line: ~0b~1~2else

	Int![] growing = [ 1 ];
	foreach( x; growing ) {
		if( growing.length < 40 )
			growing.push( x + 1 );
	}
	UInt8! top = 0;
	foreach( b; ( 250.to( UInt8 ) .. 255 ).inclusive() )
		top = b;
	writeln( growing.last, " ", top, " ", ( 0 .. 10 ).reversed().step( 4 ).toList(), " ", ( 0.0 .. 1.0 ).step( 0.25 ).toList() ); //! line: 40 255 [9, 5, 1] [0.0, 0.25, 0.5, 0.75]
}

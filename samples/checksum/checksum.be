/// Calls a C library of its own, which `beast.json` names.
module checksum;

class Adler {
	UInt32! low, high;
}

@extern( "adler_start" ) Adler start();
@extern( "adler_add" ) Void add( Adler!? state, Pointer( UInt8 ) bytes, Int64 length );
@extern( "adler_finish" ) UInt32 finish( Adler state );

Void main() {
	Adler! state = start();
	foreach( part; [ "Wiki", "pedia" ] )
		state.add( part.cString, part.length );
	writeln( "{:08X}".format( state.finish() ) ); //! line: 11E60398
}

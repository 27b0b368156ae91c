// One C function may be declared with several lists of parameters, and with other types than its header has.

@extern( "snprintf" ) Int formatOne( Pointer buffer, Size size, Pointer pattern, Int a );
@extern( "snprintf" ) Int formatText( Pointer buffer, Size size, Pointer pattern, Pointer a, Int64 b );
@extern( "strtol" ) Int64 parse( Pointer text, Pointer end, Int base );
@extern( "strtol" ) Int64 parseWithEnd( Pointer text, Pointer( UInt8 )!? end, Int base );
@extern( "malloc" ) Int64 allocate( Size size );
@extern( "free" ) Void release( Int64 address );

Void main() {
	UInt8[ 32 ]! buffer;
	writeln( formatOne( buffer.#addr, 32, "%d".cString, 125 ), " ", parse( buffer.#addr, null, 10 ) ); //! line: 3 125
	writeln( formatText( buffer.#addr, 32, "%s%ld!".cString, "4".cString, 2 ) ); //! line: 3

	Pointer( UInt8 )! end;
	writeln( parseWithEnd( buffer.#addr, end, 10 ), end[ 0 ].to( Char ) ); //! line: 42!
	release( allocate( 8 ) );
}

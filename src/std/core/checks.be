/// Ways to end a program.
module std.core.checks;

import backend = std.core.intrinsics;

/// Traps unless the condition holds.
@inline Void assert( Bool condition ) {
	if( !condition )
		backend.failAssertion( null, 0 );
}

/// Traps with the message unless the condition holds.
@inline Void assert( Bool condition, String? message ) {
	if( !condition )
		backend.failAssertion( message.start, message.size );
}

/// Traps with the message.
@noReturn Void panic( String? message ) = backend.panic( message.start, message.size );

/// Flushes the output and ends the program with that code, without running destructors.
@noReturn Void exit( Int code ) = backend.exit( code );

@internal {
	/// Traps for a misuse of the library, which is no failed assertion of the user's.
	@inline Void require( Bool condition, String? problem ) {
		if( !condition )
			panic( problem );
	}

	@inline Void checkIndex( Int64 index, Int64 length ) {
		@ctime if( !#flag( "unchecked" ) ) {
			if( index.to( UInt64 ) >= length.to( UInt64 ) )
				failIndex( index, length );
		}
	}

	@noReturn Void failIndex( Int64 index, Int64 length ) =
		panic( "the index " + index.to( String ) + " is out of range for length " + length.to( String ) );

	/// Checks that the range is a run of indices, and gives its end.
	Int64 checkedEnd( Range( Int64 )? range, Int64 length ) {
		Int64 end = select( range.isInclusive, range.end + 1, range.end );
		if( !range.isDense || range.isReversed )
			panic( "a range with a step, or a reversed one, cannot slice" );
		if( !( 0 <= range.start <= end <= length ) )
			panic( "the range " + range.to( String ) + " is out of range for length " + length.to( String ) );
		return end;
	}

	@inline Void checkNotEmpty( Int64 length ) {
		if( length == 0 )
			panic( "the container is empty" );
	}
}

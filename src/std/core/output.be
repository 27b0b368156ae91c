/// Writing to standard output and standard error.
module std.core.output;

import backend = std.core.intrinsics;

/// Writes a `Bool` as 1 or 0, an integer or a `String`, with no newline. It cannot run at compile time.
Void print( String? text ) = backend.print( text.start, text.size );
Void print( Bool value ) = print( select( value, "1", "0" ) );
Void print( Int32 value ) = print( value.to( String ) );
Void print( Int64 value ) = print( value.to( String ) );
Void print( auto value ) if( value.#type.#isInteger || value.#type == BigInt ) = print( value.to( String ) );

/// Writes each argument's `.to( String )`, with nothing between. At compile time it becomes a diagnostic.
Void write( auto? arguments ... ) = stdout.put( textOf( arguments ... ) );

/// Like `write`, and then ends the line.
Void writeln( auto? arguments ... ) = stdout.put( textOf( arguments ..., "\n" ) );

/// Standard output.
@ctime OutputStream stdout = OutputStream( 1 );

/// Standard error.
@ctime OutputStream stderr = OutputStream( 2 );

@internal class OutputStream {
	@private Int64 handle;

	/// Writes each argument's `.to( String )`, with nothing between.
	Void write( auto? arguments ... ) = put( textOf( arguments ... ) );

	/// Like `write`, and then ends the line.
	Void writeln( auto? arguments ... ) = put( textOf( arguments ..., "\n" ) );

	@internal Void put( String? text ) {
		backend.write( handle, text.start, text.size );
	}
}

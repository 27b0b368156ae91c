/// Files. Text is UTF-8: reading skips a byte-order mark and takes CRLF as one newline. Every failure throws `IoError`.
module std.io;

import backend = std.core.intrinsics;
import std.detail.reading;

/// What a `File` is opened for: `:read`, `:write`, or `:write | :append`.
enum FileMode { read, write, append }

/// An open file, which its destructor closes. It moves, and cannot be copied.
class File {
	@private {
		String name;
		Int64! handle;
		TextReader!?! reader;
	}

	/// Opens a file. Writing without `:append` replaces what was there.
	Void #ctor( String? path, Flags( FileMode ) mode ) {
		name = "'" + path + "'";
		Bool writes = FileMode.write in mode || FileMode.append in mode;
		if( writes == ( FileMode.read in mode ) )
			throw IoError( "cannot open " + name + ": the mode must be either to read or to write" );
		handle = backend.open( path.start, path.length, select( FileMode.append in mode, 2, writes, 1, 0 ) );
		if( handle < 0 )
			throwIoError( "cannot open " + name );
		if( !writes )
			reader := new TextReader( handle, name );
	}

	Void #dtor() {
		release();
	}

	/// Closes it now, and throws if what was written could not be saved. The destructor cannot report that.
	Void close!() {
		if( !release() )
			throwIoError( "cannot write " + name );
	}

	/// Writes each argument's text.
	Void write( auto? args ... ) = writeText( textOf( args ... ) );

	/// Writes each argument's text, and then a newline.
	Void writeln( auto? args ... ) = write( args ..., "\n" );

	/// The next line without its end, or an empty one if nothing is left.
	String read() = source().readLine();

	/// All that is left.
	String readAll() = source().readAll();

	/// Whether nothing is left.
	@property Bool eof() = source().isAtEnd();

	/// The lines from here on, for `foreach`.
	@property Lines lines() = Lines( source() );

	@internal TextReader!? source() {
		if( reader.isNull )
			throw IoError( "cannot read " + name + ": it is not open for reading" );
		return reader;
	}

	@internal Void writeText( String? text ) {
		if( handle < 0 || !reader.isNull )
			throw IoError( "cannot write " + name + ": it is not open for writing" );
		if( !backend.write( handle, text.start, text.length ) )
			throwIoError( "cannot write " + name );
	}

	@private Bool release!() {
		delete reader;
		reader := null;
		Bool isSaved = handle < 0 || backend.close( handle );
		handle = -1;
		return isSaved;
	}
}

/// The whole text of a file.
String readFile( String? path ) = File( path, :read ).readAll();

/// The bytes of a file, exactly as they are.
UInt8[] readFileBytes( String? path ) = File( path, :read ).source().readRaw();

/// Creates a file with that text, or replaces it.
Void writeFile( String? path, String? text ) {
	File! file( path, :write );
	file.writeText( text );
	file.close();
}

/// Whether there is a file or folder at that path.
Bool fileExists( String? path ) = backend.fileExists( path.start, path.length );

/// Deletes a file.
Void removeFile( String? path ) {
	if( !backend.removeFile( path.start, path.length ) )
		throwIoError( "cannot remove '" + path + "'" );
}

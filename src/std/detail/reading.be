/// Buffered reading of text, for standard input and files.
module std.detail.reading;

import backend = std.core.intrinsics;

class TextReader {
	@private {
		Int64 handle;
		String name;
		UInt8[]! buffer;
		Index! start, end;
		Size! linesRead;
		Bool! hasBegun, hasEnded;
	}

	Void #ctor( Int64 handle, String name ) {
		this.handle = handle;
		this.name = move( name );
	}

	Bool isAtEnd!() {
		if( !hasBegun )
			skipByteOrderMark();
		return !has( 1 );
	}

	String readLine!() {
		String! line;
		appendLine( line );
		return line;
	}

	String readAll!() {
		String! text;
		while( appendLine( text ) )
			text += '\n';
		return text;
	}

	UInt8[] readRaw!() {
		while( fill() ) {}
		buffer.resize( end );
		return buffer;
	}

@private:
	/// Tells whether the line had an end.
	Bool appendLine!( String!? text ) {
		if( isAtEnd() )
			return false;
		Size! length = 0;
		while( has( length + 1 ) && buffer[ start + length ] != 10 )
			length++;
		Bool isClosed = start + length < end;
		Index first = start;
		start += length + isClosed.to( Size );
		linesRead++;
		if( isClosed && length > 0 && buffer[ first + length - 1 ] == 13 )
			length--;
		text.append( buffer.items + first, length );
		if( !text.isUtf8From( text.length - length ) )
			throw IoError( "line " + linesRead.to( String ) + " of " + name + " is not valid UTF-8" );
		return isClosed;
	}

	Void skipByteOrderMark!() {
		hasBegun = true;
		if( has( 1 ) && buffer[ 0 ] == 0xEF && has( 3 ) && buffer[ 1 ] == 0xBB && buffer[ 2 ] == 0xBF )
			start = 3;
	}

	Bool has!( Size count ) {
		while( end - start < count ) {
			if( !fill() )
				return false;
		}
		return true;
	}

	Bool fill!() {
		if( hasEnded )
			return false;
		if( start > 0 ) {
			if( start < end )
				backend.copyMemory( buffer.items, buffer.items + start, end - start );
			end -= start;
			start = 0;
		}
		if( end == buffer.length )
			buffer.resize( max( end * 2, 16384 ) );
		Size count = backend.read( handle, buffer.items + end, buffer.length - end );
		if( count < 0 )
			throwIoError( "cannot read " + name );
		end += count;
		hasEnded = count == 0;
		return count > 0;
	}
}

/// The remaining lines of a stream. Iterating consumes them.
class Lines {
	TextReader!? reader;

	LineIterator #iterator() = LineIterator( reader, "" );
}

class LineIterator {
	TextReader!? reader;
	String! current;

	Bool next!() {
		if( reader.isAtEnd() )
			return false;
		current = reader.readLine();
		return true;
	}
}

/// Adds the system's cause of the latest failure.
@noReturn Void throwIoError( String? action ) {
	UInt8[ 256 ]! cause;
	throw IoError( action + ": " + String.of( cause.#addr, backend.lastFailure( cause.#addr, cause.length ) ) );
}

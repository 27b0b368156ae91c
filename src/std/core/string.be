module std.core.string;

import backend = std.core.intrinsics;

/// Text as UTF-8. Lengths and indices count bytes.
class String {
@internal:
	/// Null, or bytes with a zero after them.
	Pointer( UInt8! )! start;
	Int64! size;
	/// How many bytes fit before the zero; 0 if the bytes are not its own.
	Int64! room;

	/// A string whose bytes the caller fills in.
	@static String ofLength( Int64 length ) {
		String! text;
		text.reserve( length );
		text.setLength( length );
		return text;
	}

	@static String of( Pointer bytes, Int64 length ) {
		String! text = ofLength( length );
		backend.copyMemory( text.start, bytes, length );
		return text;
	}

	Void append!( Pointer bytes, Int64 length ) {
		if( length == 0 )
			return;
		if( size + length > room )
			reserve( select( length > size, size + length, size * 2 ) );
		backend.copyMemory( start + size, bytes, length );
		setLength( size + length );
	}

	@inline Void appendByte!( UInt8 byte ) {
		if( size >= room )
			reserve( size * 2 + 8 );
		start[ size ] = byte;
		size++;
		start[ size ] = 0;
	}

	/// Adds a value as text.
	Void put!( auto? value ) {
		@ctime if( value.#data.#type == String || value.#data.#type == Char )
			this += value;
		else
			this += value.to( String );
	}

	/// The code point at that byte, and in `next` the index after it. What is not UTF-8 reads as U+FFFD, a byte at a time.
	Char decode( Int64 index, Int64!? next ) {
		UInt32 first = start[ index ];
		next = index + 1;
		if( first < 0x80 )
			return first.to( Char );
		Int64 length = select( first >= 0xF8, 0, first >= 0xF0, 4, first >= 0xE0, 3, first >= 0xC0, 2, 0 );
		if( length == 0 || index + length > size )
			return '\uFFFD';
		UInt32! code = first & ( 0x7F >> length );
		for( Int64 i = 1; i < length; i++ ) {
			if( start[ index + i ] & 0xC0 != 0x80 )
				return '\uFFFD';
			code = ( code << 6 ) | ( start[ index + i ] & 0x3F );
		}
		if( code < select( length == 2, 0x80, length == 3, 0x800, 0x10000 ) || code > 0x10FFFF || 0xD800 <= code < 0xE000 )
			return '\uFFFD';
		next = index + length;
		return code.to( Char );
	}

	/// Whether the bytes from that one on are UTF-8.
	Bool isUtf8From( Int64! index ) {
		while( index < size ) {
			Int64 first = index++;
			if( start[ first ] >= 0x80 ) {
				decode( first, index );
				if( index == first + 1 )
					return false;
			}
		}
		return true;
	}

@public:
	/// The empty string.
	Void #ctor() { }

	Void #ctor( This? other ) {
		append( other.start, other.size );
	}

	Void #dtor() {
		if( room > 0 )
			free( start );
	}

	/// The number of bytes.
	@property @inline Int64 length() = size;

	/// Whether it has no bytes.
	@property Bool isEmpty() = size == 0;

	/// A view of its bytes.
	@property Slice( UInt8 ) bytes() = Slice( UInt8 ).over( start, size );

	/// Its bytes with a zero after them, for C.
	@property Pointer( UInt8 ) cString() = select( start.isNull, "".start, start );

	/// Makes room for that many bytes in all.
	Void reserve!( Int64 capacity ) {
		if( capacity <= room || capacity < size )
			return;
		Pointer( UInt8! ) old = start;
		start = resized( select( room > 0, old, null ), capacity + 1, 1 ).to( Pointer( UInt8! ) );
		if( room == 0 )
			backend.copyMemory( start, old, size );
		room = capacity;
		start[ size ] = 0;
	}

	/// Removes all bytes.
	Void clear!() = this = String();

	/// The character that starts at that byte.
	@inline Char #operator( Operator.brackets, Int64 index ) {
		checkIndex( index, size );
		return select( start[ index ] < 0x80, start[ index ].to( Char ), decodeAt( index ) );
	}

	/// A copy of those bytes.
	String #operator( Operator.brackets, Range( Int64 ) range ) = of( start + range.start, checkedEnd( range, size ) - range.start );
	Int64 #operator( Operator.dollar, Int64 position ) = size;

	/// Adds text at the end.
	Void #opBinary!( Operator.plusAssign, String? other ) {
		// Growing first keeps the bytes of `other` good when it is this very string.
		if( size + other.size > room && other.size > 0 )
			reserve( select( other.size > size, size + other.size, size * 2 ) );
		append( other.start, other.size );
	}

	/// Adds a character at the end. One that is no code point becomes U+FFFD.
	Void #opBinary!( Operator.plusAssign, Char character ) {
		UInt32 code = character.to( UInt32 );
		if( code < 0x80 ) {
			appendByte( code.to( UInt8 ) );
			return;
		}
		if( code > 0x10FFFF || 0xD800 <= code < 0xE000 ) {
			this += '\uFFFD';
			return;
		}
		Int following = select( code < 0x800, 1, code < 0x10000, 2, 3 );
		UInt32 marker = 0xFF80 >> following;
		appendByte( ( marker | ( code >> ( 6 * following ) ) ).to( UInt8 ) );
		for( Int i = following - 1; i >= 0; i-- )
			appendByte( ( 0x80 | ( ( code >> ( 6 * i ) ) & 0x3F ) ).to( UInt8 ) );
	}

	/// The two joined.
	String #opBinary( Operator.binPlus, String? other ) {
		String! joined;
		joined.reserve( size + other.size );
		joined.append( start, size );
		joined.append( other.start, other.size );
		return joined;
	}

	/// The text with a character after or before it.
	String #opBinary( Operator.binPlus, Char character ) = this + character.to( String );
	String #opBinaryR( Operator.binPlus, Char character ) = character.to( String ) + this;

	/// The text that many times.
	String #opBinary( Operator.binMult, Int64 times ) {
		String! repeated;
		for( Int64 i = 0; i < times && size > 0; i++ )
			repeated.append( start, size );
		return repeated;
	}

	/// The same with the count on the left.
	String #opBinaryR( Operator.binMult, Int64 times ) = this * times;

	/// Two paths joined with exactly one slash.
	String #opBinary( Operator.binDiv, String? other ) {
		if( size == 0 )
			return other;
		Int64! end = size, from = 0;
		while( end > 0 && start[ end - 1 ] == 0x2F )
			end--;
		while( from < other.size && other.start[ from ] == 0x2F )
			from++;
		return of( start, end ) + "/" + of( other.start + from, other.size - from );
	}

	/// Whether the two have the same bytes.
	Bool #opBinary( Operator.binEq, String? other ) = size == other.size && backend.compareMemory( start, other.start, size ) == 0;

	/// Orders by code point.
	Bool #opBinary( Operator.binLt, String? other ) {
		Int order = backend.compareMemory( start, other.start, select( size < other.size, size, other.size ) );
		return order < 0 || ( order == 0 && size < other.size );
	}

	/// The index of the first occurrence at or after `from`, or -1.
	Int64 indexOf( String? part, Int64 from = 0 ) {
		for( Int64 i = select( from < 0, 0, from ); i <= size - part.size; i++ ) {
			if( ( part.size == 0 || start[ i ] == part.start[ 0 ] ) && hasAt( i, part ) )
				return i;
		}
		return -1;
	}

	/// The same for a character.
	Int64 indexOf( Char part, Int64 from = 0 ) = indexOf( part.to( String ), from );

	/// Whether the part occurs in it.
	Bool contains( String? part ) = indexOf( part, 0 ) >= 0;
	Bool contains( Char part ) = contains( part.to( String ) );
	Bool #opBinaryR( Operator.binIn, String? part ) = contains( part );
	Bool #opBinaryR( Operator.binIn, Char part ) = contains( part );

	/// Whether it begins with the part.
	Bool startsWith( String? part ) = part.size <= size && hasAt( 0, part );
	Bool startsWith( Char part ) = startsWith( part.to( String ) );

	/// Whether it ends with the part.
	Bool endsWith( String? part ) = part.size <= size && hasAt( size - part.size, part );
	Bool endsWith( Char part ) = endsWith( part.to( String ) );

	/// The parts between the separators, the empty ones too. The separator must not be empty.
	String[] split( String? separator ) {
		require( separator.size > 0, "the separator is empty" );
		String![] parts;
		Int64! from = 0;
		while( ( Int64 found = indexOf( separator, from ) ) >= 0 ) {
			parts.push( of( start + from, found - from ) );
			from = found + separator.size;
		}
		parts.push( of( start + from, size - from ) );
		return parts;
	}

	/// The same for a character.
	String[] split( Char separator ) = split( separator.to( String ) );

	/// The text without the spaces at its ends.
	String trim() {
		Int64! from = 0, end = size;
		while( from < end && start[ from ].to( Char ).isSpace )
			from++;
		while( end > from && start[ end - 1 ].to( Char ).isSpace )
			end--;
		return of( start + from, end - from );
	}

	/// The text with each occurrence of `old` replaced. An empty `old` changes nothing.
	String replace( String? old, String? replacement ) {
		String! result;
		Int64! from = 0;
		while( ( Int64 found = indexOf( old, from ) ) >= 0 && old.size > 0 ) {
			result.append( start + from, found - from );
			result += replacement;
			from = found + old.size;
		}
		result.append( start + from, size - from );
		return result;
	}

	/// The same with a character on either side.
	String replace( Char old, String? replacement ) = replace( old.to( String ), replacement );
	String replace( String? old, Char replacement ) = replace( old, replacement.to( String ) );
	String replace( Char old, Char replacement ) = replace( old.to( String ), replacement.to( String ) );

	/// The text with its ASCII letters in upper case.
	String toUpper() {
		String! result = this;
		for( Int64 i = 0; i < size; i++ )
			result.start[ i ] = start[ i ].to( Char ).toUpper().to( UInt8 );
		return result;
	}

	/// The text with its ASCII letters in lower case.
	String toLower() {
		String! result = this;
		for( Int64 i = 0; i < size; i++ )
			result.start[ i ] = start[ i ].to( Char ).toLower().to( UInt8 );
		return result;
	}

	/// A hash of its bytes.
	UInt64 #hash() {
		UInt64! hash = 0xCBF29CE484222325;
		for( Int64 i = 0; i < size; i++ )
			hash = ( hash ^ start[ i ] ) * 0x100000001B3;
		return hash.#hash();
	}

	/// Goes over the characters; the key is the index of each one's first byte.
	StringIterator #iterator() = StringIterator( this.addr, 0, 0, '\0' );

	/// The number, `Bool` or enum member that the whole text spells. It throws `FormatError` if there is none, or the type does not hold it.
	T #explicitCast( @ctime Type T ) if( T.#isInteger || T.#isFloat || T.#isEnum || T == Bool || T == BigInt ) {
		@ctime if( T.#isEnum )
			return Members( T ).named( this );
		else @ctime if( T == BigInt )
			return BigInt.parse( this );
		else @ctime if( T == Bool ) {
			if( this != "true" && this != "false" )
				throw FormatError( "\"" + this + "\" is neither true nor false" );
			return size == 4;
		}
		else {
			import std.detail.numberText;
			@ctime if( T.#isFloat )
				return parseDecimal( this, T == Float32 ).to( T );
			else
				return parseInteger( T, this );
		}
	}

@private:
	Bool hasAt( Int64 index, String? part ) = backend.compareMemory( start + index, part.start, part.size ) == 0;

	Char decodeAt( Int64 index ) = decode( index, Int64! next );

	@inline Void setLength!( Int64 length ) {
		size = length;
		if( room > 0 )
			start[ size ] = 0;
	}
}

@internal {
	class StringIterator {
		Pointer( String ) text;
		Int64! key;
		Int64! following;
		Char! current;

		Bool next!() {
			key = following;
			if( key >= text.data.size )
				return false;
			current = text.data.decode( key, following );
			return true;
		}
	}

	/// The elements as text, between two brackets.
	String listed( String? open, auto? elements, String? close ) = open + join( elements, ", " ) + close;

	/// The values as text, with nothing between.
	String textOf( auto? values ... ) {
		String! text;
		@ctime foreach( value; values )
			text.put( value );
		return text;
	}
}

/// The tokens of JSON, as RFC 8259 defines them.
module std.detail.jsonText;

import std.detail.numberText;
import std.detail.scanner;

@private @ctime Int maxDepth = 512;

/// Separates a value from the one before it, if there is one.
Void writeComma( String!? text ) {
	if( !text.endsWith( '[' ) && !text.endsWith( '{' ) )
		text += ',';
}

Void writeKey( String!? text, String? key ) {
	writeComma( text );
	writeQuoted( text, key );
	text += ':';
}

Void writeQuoted( String!? text, String? value ) {
	text += '"';
	foreach( character; value ) {
		switch( character ) {
			case '"': text += "\\\"";
			case '\\': text += "\\\\";
			case '\n': text += "\\n";
			case '\r': text += "\\r";
			case '\t': text += "\\t";
			case '\b': text += "\\b";
			case '\f': text += "\\f";
			else:
				if( character < ' ' )
					text += select( character < '\x10', "\\u000", "\\u00" ) + radixText( character.to( Int ), 16 );
				else
					text += character;
		}
	}
	text += '"';
}

class JsonReader : Scanner {
	@private Int! depth;

	Void #ctor( String? text ) {
		Scanner.#ctor( text );
		if( !text.isUtf8From( 0 ) )
			throw FormatError( "the JSON is not valid UTF-8" );
		if( text.startsWith( '\uFEFF' ) )
			position = 3;
	}

	/// Enters an array or an object, and tells whether it has a first item.
	Bool open!( Char opening, Char closing ) {
		expect( opening );
		if( ++depth > maxDepth )
			fail( "it nests more than " + maxDepth.to( String ) + " deep" );
		return !close( closing );
	}

	/// After an item, tells whether another follows.
	Bool advance!( Char closing ) {
		if( close( closing ) )
			return false;
		if( !accept( ',' ) )
			unexpected( "',' or '" + closing + "'" );
		return true;
	}

	String readKey!() {
		String key = readText();
		expect( ':' );
		return key;
	}

	Bool readBool!() {
		if( acceptWord( "true" ) )
			return true;
		if( !acceptWord( "false" ) )
			unexpected( "true or false" );
		return false;
	}

	/// Gives the number as it is written.
	String readNumber!() {
		skipSpace();
		Index start = position;
		accept( '-' );
		if( !accept( '0' ) )
			digits( "a number" );
		if( accept( '.' ) )
			digits( "a digit" );
		if( accept( 'e' ) || accept( 'E' ) ) {
			position += signLength( text.bytes, position );
			digits( "a digit" );
		}
		return text[ start .. position ];
	}

	String readText!() {
		expect( '"' );
		String! value;
		while( !accept( '"' ) ) {
			Index start = position;
			while( peek() >= ' ' && peek() != '"' && peek() != '\\' )
				position++;
			value += text[ start .. position ];
			if( accept( '\\' ) )
				value += escape();
			else if( peek() != '"' )
				unexpected( "a closing quote" );
		}
		return value;
	}

	Char readCharacter!() {
		String value = readText();
		if( value.isEmpty || value[ 0 ].to( String ) != value )
			fail( "expected one character, but found \"" + value + "\"" );
		return value[ 0 ];
	}

	Void skipValue!() {
		skipSpace();
		switch( peek() ) {
			case '"': readText();
			case 't', 'f': readBool();
			case '[':
				for( Bool more = open( '[', ']' ); more; more = advance( ']' ) )
					skipValue();
			case '{':
				for( Bool more = open( '{', '}' ); more; more = advance( '}' ) ) {
					readKey();
					skipValue();
				}
			else:
				if( !acceptWord( "null" ) )
					readNumber();
		}
	}

	Void expectEnd!() {
		skipSpace();
		if( !isAtEnd() )
			unexpected( "the end" );
	}

	@noReturn Void fail( String? problem ) {
		Size! line = 1, column = 1;
		foreach( character; text[ 0 .. position ] ) {
			line += ( character == '\n' ).to( Size );
			column = select( character == '\n', 1, column + 1 );
		}
		throw FormatError( "faulty JSON at line " + line.to( String ) + ", column " + column.to( String ) + ": " + problem );
	}

@private:
	Char escape!() {
		if( accept( 'u' ) )
			return codePoint();
		Index known = "\"\\/bfnrt".indexOf( peek() );
		if( known < 0 )
			unexpected( "an escape" );
		position++;
		return "\"\\/\b\f\n\r\t"[ known ];
	}

	Char codePoint!() {
		Int first = codeUnit();
		if( first < 0xD800 || first >= 0xE000 )
			return first.to( Char );
		Int second = select( first < 0xDC00 && accept( '\\' ) && accept( 'u' ), codeUnit(), 0 );
		if( second < 0xDC00 || second >= 0xE000 )
			fail( "half of a surrogate pair stands alone" );
		return ( 0x10000 + ( first - 0xD800 ) * 1024 + ( second - 0xDC00 ) ).to( Char );
	}

	Int codeUnit!() {
		Int! unit;
		foreach( i; 0 .. 4 ) {
			Index digit = "0123456789abcdef".indexOf( peek().toLower() );
			if( digit < 0 )
				unexpected( "a hexadecimal digit" );
			unit = unit * 16 + digit.to( Int );
			position++;
		}
		return unit;
	}

	Void digits!( String? wanted ) {
		if( !peek().isDigit )
			unexpected( wanted );
		position = skipDigits( text.bytes, position );
	}

	Void skipSpace!() {
		while( accept( ' ' ) || accept( '\n' ) || accept( '\t' ) || accept( '\r' ) ) {}
	}

	Bool acceptWord!( String? word ) {
		skipSpace();
		if( text.bytes[ position .. min( position + word.length, text.length ) ] != word.bytes )
			return false;
		position += word.length;
		return true;
	}

	Bool close!( Char closing ) {
		skipSpace();
		if( !accept( closing ) )
			return false;
		depth--;
		return true;
	}

	Void expect!( Char expected ) {
		skipSpace();
		if( !accept( expected ) )
			unexpected( "'" + expected + "'" );
	}

	Void unexpected( String? wanted ) {
		fail( "expected " + wanted + ", but " + select( isAtEnd(), "the text ends", peek() < ' ', "found a control character", "found '" + text[ position ] + "'" ) );
	}
}

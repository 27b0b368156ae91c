/// The members of the built-in types and of enums. Each takes the instance first.
module std.core.members;

/// Whether it is an ASCII digit.
@property Bool isDigit( Char c ) = '0' <= c <= '9';

/// Whether it is an ASCII letter.
@property Bool isLetter( Char c ) = 'a' <= c <= 'z' || 'A' <= c <= 'Z';

/// Whether it is a space, a tab, or one of the characters that end a line or page.
@property Bool isSpace( Char c ) = c == ' ' || '\t' <= c <= '\r';

/// The character in upper case, if it is an ASCII letter.
Char toUpper( Char c ) = select( 'a' <= c <= 'z', c - 32, c );

/// The character in lower case, if it is an ASCII letter.
Char toLower( Char c ) = select( 'A' <= c <= 'Z', c + 32, c );

/// A hash in which every bit of the value counts. Equal values have equal hashes.
@inline UInt64 #hash( auto value ) if( isValue( value.#type ) ) {
	UInt64! bits;
	@ctime if( value.#type.#isFloat ) {
		// Adding zero makes the two zeros one.
		Float64 wide = value.to( Float64 ) + 0.0;
		bits = wide.#addr.data( UInt64 );
	}
	else @ctime if( value.#instanceSize > 8 )
		bits = value.to( UInt64 ) ^ ( ( value.to( UInt128 ) >> 64 ).to( UInt64 ) * 0x9E3779B97F4A7C15 );
	else
		bits = value.to( UInt64 );
	bits = ( bits ^ ( bits >> 32 ) ) * 0xD6E8FEB86659FD93;
	bits = ( bits ^ ( bits >> 32 ) ) * 0xD6E8FEB86659FD93;
	return bits ^ ( bits >> 32 );
}

/// The value as text: a float with the fewest digits that read back, an enum member by its name.
String #explicitCast( auto value, String ) if( value.#type.#isInteger || value.#type.#isFloat || value.#type.#isEnum || value.#type == Bool || value.#type == Char ) {
	alias T = value.#type;
	@ctime if( T == Bool )
		return select( value, "true", "false" );
	else @ctime if( T == Char ) {
		String! text;
		text += value;
		return text;
	}
	else @ctime if( T.#isEnum )
		return Members( T ).nameOf( value );
	else @ctime if( T.#isFloat ) {
		import std.detail.numberText;
		return floatText( value, T == Float32 );
	}
	else @ctime if( T == UInt128 || T == Int128 )
		return digits( select( value < 0, 0 - value.to( UInt128 ), value.to( UInt128 ) ), value < 0 );
	else
		return digits( select( value < 0, 0 - value.to( UInt64 ), value.to( UInt64 ) ), value < 0 );
}

@private {
	@ctime Bool isValue( Type T ) = T.#isInteger || T.#isFloat || T.#isEnum || T == Bool || T == Char;

	String digits( auto! magnitude, Bool isNegative ) {
		Int64! length = select( isNegative, 2, 1 );
		for( auto rest = magnitude; rest >= 10; rest /= 10 )
			length++;
		String! text = String.ofLength( length );
		text.start[ 0 ] = 0x2D;
		do {
			length--;
			text.start[ length ] = 0x30 + ( magnitude % 10 ).to( UInt8 );
			magnitude /= 10;
		} while( magnitude != 0 );
		return text;
	}
}

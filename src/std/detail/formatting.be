/// The patterns and fields of `format`.
module std.detail.formatting;

import std.detail.numberText;
import std.detail.scanner;

enum Kind { integer, float, character, other }

@ctime Kind kindOf( Type T ) {
	if( T.#isInteger || T == BigInt )
		return :integer;
	if( T.#isFloat )
		return :float;
	return select( T == Char, Kind.character, Kind.other );
}

/// What follows the colon of a field. A part that was left out is 0, or -1 for the precision.
class Style {
	Char! alignment, notation;
	Bool! hasZeros;
	Size! width;
	Size! precision = -1;

	Bool isPlain() = notation == '\0' && width == 0 && precision < 0;

	Void check( Kind kind ) {
		if( notation != '\0' && kind != :integer && kind != :character )
			throw FormatError( "the format '" + notation + "' needs an integer or a Char" );
		if( precision >= 0 && ( notation != '\0' || kind > :float ) )
			throw FormatError( "a precision needs a decimal number" );
	}

	String pad( String text, Bool isNumber ) {
		Size! missing = width;
		foreach( character; text )
			missing--;
		if( missing <= 0 )
			return text;
		if( alignment == '<' || ( alignment == '\0' && !isNumber ) )
			return text + " " * missing;
		if( !hasZeros )
			return " " * missing + text;
		Index digits = select( !isNumber, 0, text.startsWith( '-' ), 1, text.startsWith( "U+" ), 2, 0 );
		return text[ 0 .. digits ] + "0" * missing + text[ digits .. text.length ];
	}
}

/// Either text to copy, or a field.
class Piece {
	String! text;
	Index! argument = -1;
	Style! style;
}

Piece[] parsePattern( String? pattern, Size argumentCount ) {
	PatternReader! reader( pattern, argumentCount );
	Piece[]! pieces;
	while( !reader.isAtEnd() )
		pieces.push( reader.piece() );
	return pieces;
}

String styled( auto? value, Style style ) {
	@ctime Kind kind = kindOf( value.#data.#type );
	@ctime if( kind == :integer )
		return style.pad( integerField( value, style ), true );
	else @ctime if( kind == :float )
		return style.pad( select( style.precision < 0, value.to( String ), fixedText( value, style.precision ) ), true );
	else @ctime if( kind == :character )
		return select( style.notation == '\0', style.pad( value.to( String ), false ), styled( value.to( UInt32 ), style ) );
	else
		return style.pad( value.to( String ), false );
}

@private String integerField( auto? value, Style style ) {
	switch( style.notation ) {
		case 'x': return radixText( value, 16 );
		case 'X': return radixText( value, 16 ).toUpper();
		case 'b': return radixText( value, 2 );
		case 'U':
			if( value < 0 )
				throw FormatError( "the format 'U' needs a number that is not negative" );
			String digits = radixText( value, 16 ).toUpper();
			return "U+" + "0" * max( 4 - digits.length, 0 ) + digits;
		else:
			return select( style.precision > 0, value.to( String ) + '.' + "0" * max( style.precision, 0 ), value.to( String ) );
	}
}

@private class PatternReader : Scanner {
	Size argumentCount;
	Index! nextArgument;

	Void #ctor( String? pattern, Size argumentCount ) {
		Scanner.#ctor( pattern );
		this.argumentCount = argumentCount;
	}

	Piece piece!() {
		Piece! piece;
		Index start = position;
		if( accept( '{' ) ) {
			if( accept( '{' ) )
				piece.text = "{";
			else
				field( piece );
		} else if( accept( '}' ) ) {
			if( !accept( '}' ) )
				fail( "a '}' stands alone; write '}}' for a brace" );
			piece.text = "}";
		} else {
			while( !isAtEnd() && peek() != '{' && peek() != '}' )
				position++;
			piece.text = text[ start .. position ];
		}
		return piece;
	}

@private:
	Void field!( Piece!? piece ) {
		piece.argument = select( peek().isDigit, number(), nextArgument++ );
		if( accept( ':' ) )
			style( piece.style );
		if( isAtEnd() )
			fail( "a '{' is never closed; write '{{' for a brace" );
		if( !accept( '}' ) )
			fail( "'" + text[ position ] + "' has no meaning in a field" );
		if( piece.argument >= argumentCount )
			fail( "a field asks for argument " + ( piece.argument + 1 ).to( String ) + " of " + argumentCount.to( String ) );
	}

	Void style!( Style!? style ) {
		if( peek() == '<' || peek() == '>' )
			style.alignment = text[ position++ ];
		style.hasZeros = accept( '0' );
		style.width = number();
		if( accept( '.' ) ) {
			if( !peek().isDigit )
				fail( "digits must follow the '.' of a precision" );
			style.precision = number();
		}
		if( peek() == 'x' || peek() == 'X' || peek() == 'b' || peek() == 'U' )
			style.notation = text[ position++ ];
	}

	Size number!() {
		Size! value;
		while( peek().isDigit ) {
			value = value * 10 + ( text[ position++ ] - '0' );
			if( value > 1_000_000 )
				fail( "a number is too large" );
		}
		return value;
	}

	Void fail( String? problem ) {
		throw FormatError( "in the format \"" + text + "\", " + problem );
	}
}

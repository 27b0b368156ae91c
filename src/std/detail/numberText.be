/// Numbers to and from text, beyond plain decimal integers.
module std.detail.numberText;

import backend = std.core.intrinsics;
import std.detail.storage;

/// The shortest digits that read back, laid out as Python's `repr` does.
String floatText( Float64 value, Bool isSingle ) {
	if( value != value )
		return "nan";
	if( value < 0.0 || ( value == 0.0 && 1.0 / value < 0.0 ) )
		return "-" + floatText( -value, isSingle );
	if( value == 0.0 )
		return "0.0";
	if( value == Float64.infinity )
		return "inf";

	UInt8[ 32 ]! buffer;
	Size length = backend.shortestDigits( value, isSingle, buffer.#addr );
	Index! end = 0;
	while( buffer[ end ].to( Char ) != 'e' )
		end++;
	Index! power = 0;
	for( Index i = end + 1; i < length; i++ ) {
		if( buffer[ i ].to( Char ) != '-' )
			power = power * 10 + ( buffer[ i ].to( Char ) - '0' );
	}
	return layOut( String.of( buffer.#addr, end ), select( buffer[ end + 1 ].to( Char ) == '-', -power, power ) );
}

@private String layOut( String? digits, Index power ) {
	Size count = digits.length;
	if( power < -4 || power >= 16 ) {
		String mantissa = select( count == 1, digits, digits[ 0 .. 1 ] + '.' + digits[ 1 .. count ] );
		return mantissa + select( power < 0, "e-", "e+" ) + select( abs( power ) < 10, "0", "" ) + abs( power ).to( String );
	}
	if( power < 0 )
		return "0." + "0" * ( -power - 1 ) + digits;
	if( count <= power + 1 )
		return digits + "0" * ( power + 1 - count ) + ".0";
	return digits[ 0 .. power + 1 ] + '.' + digits[ power + 1 .. count ];
}

String fixedText( Float64 value, Size decimals ) {
	if( value - value != 0.0 )
		return floatText( value, false );
	// No Float64 has more than 309 digits before its point.
	Buffer( UInt8 ) buffer( decimals + 320 );
	return String.of( buffer.start, backend.fixedDigits( value, decimals.to( Int ), buffer.start, decimals + 320 ) );
}

String radixText( auto? value, Int radix ) {
	@ctime Type T = value.#data.#type;
	Char[]! digits;
	T! rest = value;
	T base = radix.to( T );
	do {
		digits.push( "0123456789abcdef"[ abs( ( rest % base ).to( Int ) ) ] );
		rest = rest / base;
	} while( rest != 0 );
	if( value < 0 )
		digits.push( '-' );
	digits.reverse();
	return digits.join( "" );
}

T parseInteger( @ctime Type T, String? text ) {
	auto bytes = text.bytes;
	Index start = signLength( bytes, 0 );
	if( start == bytes.length || skipDigits( bytes, start ) != bytes.length )
		throwUnreadable( text, "an integer" );

	// A negative number is summed below zero, where there is room for the least one.
	Bool isNegative = bytes[ 0 ].to( Char ) == '-';
	T! value;
	for( Index i = start; i < bytes.length; i++ ) {
		T digit = ( bytes[ i ] - 48 ).to( T );
		if( select( isNegative, ( T.min == 0 && digit > 0 ) || value < ( T.min + digit ) / 10, value > ( T.max - digit ) / 10 ) )
			throwOutOfRange( text, T.#name );
		value = select( isNegative, value * 10 - digit, value * 10 + digit );
	}
	return value;
}

Float64 parseDecimal( String? text, Bool isSingle ) {
	auto bytes = text.bytes;
	Index start = signLength( bytes, 0 );
	Index! end = skipDigits( bytes, start );
	Size! digitCount = end - start;
	if( holds( bytes, end, '.' ) ) {
		Index point = end;
		end = skipDigits( bytes, point + 1 );
		digitCount += end - point - 1;
	}
	if( holds( bytes, end, 'e' ) || holds( bytes, end, 'E' ) ) {
		Index power = end + 1 + signLength( bytes, end + 1 );
		if( skipDigits( bytes, power ) > power )
			end = skipDigits( bytes, power );
	}
	if( digitCount == 0 || end != bytes.length )
		return parseSpecial( text );

	Float64 value = backend.parseFloat( text.start, bytes.length, isSingle );
	if( value - value != 0.0 )
		throwOutOfRange( text, select( isSingle, "Float32", "Float64" ) );
	return value;
}

Index signLength( Slice( UInt8 ) bytes, Index at ) = select( holds( bytes, at, '-' ) || holds( bytes, at, '+' ), 1, 0 );

Index skipDigits( Slice( UInt8 ) bytes, Index start ) {
	Index! end = start;
	while( end < bytes.length && bytes[ end ].to( Char ).isDigit )
		end++;
	return end;
}

@noReturn Void throwUnreadable( String? text, String? wanted ) {
	throw FormatError( "\"" + text + "\" is not " + wanted );
}

@private {
	Bool holds( Slice( UInt8 ) bytes, Index at, Char expected ) = at < bytes.length && bytes[ at ].to( Char ) == expected;

	Float64 parseSpecial( String? text ) {
		if( text == "inf" || text == "+inf" )
			return Float64.infinity;
		if( text == "-inf" )
			return -Float64.infinity;
		if( text != "nan" )
			throwUnreadable( text, "a number" );
		return Float64.nan;
	}

	@noReturn Void throwOutOfRange( String? text, String? type ) {
		throw FormatError( text + " is out of the range of " + type );
	}
}

module money;

/// An exact amount, in cents.
class Money {
	Int64 cents;

	Money #operator( Operator.binPlus, Money other ) = Money( cents + other.cents );
	Money #operator( Operator.binMinus, Money other ) = Money( cents - other.cents );
	Money #operator( Operator.preMinus ) = Money( -cents );
	Bool #operator( Operator.binEq, Money other ) = cents == other.cents;
	Bool #operator( Operator.binLt, Money other ) = cents < other.cents;

	String #explicitCast( String ) = "{}{}.{:02}".format( select( cents < 0, "-", "" ), abs( cents ) / 100, abs( cents ) % 100 );

	Float64 partOf( Money whole ) = cents.to( Float64 ) / whole.cents.to( Float64 );

	/// Equal parts that add up exactly: the first ones get the cents that are left over.
	Money[] split( Size count ) {
		Int64 each = cents / count, extra = cents % count;
		return ( 0 .. count ).map( i -> Money( each + ( i < extra ).to( Int64 ) ) );
	}
}

/// Reads an amount such as `12`, `12.5` or `12.50`.
Money parseMoney( String? text ) {
	String[] parts = text.split( '.' );
	String fraction = select( parts.length > 1, parts[ 1 ], "" );
	if( parts.length > 2 || fraction.length > 2 || !( parts[ 0 ] + fraction ).allMatch( c -> c.isDigit ) )
		throw FormatError( "\"{}\" is not an amount of money".format( text ) );
	return Money( ( parts[ 0 ] + fraction + "0" * ( 2 - fraction.length ) ).to( Int64 ) );
}

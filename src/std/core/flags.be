module std.core.flags;

/// A set of members of an enum. It starts empty, and a member converts to it implicitly.
class Flags( Type E ) if( E.#isEnum ) {
	@private @static @ctime Int64 wordCount = Members( E ).count / 64 + 1;
	@private #storage( UInt64, wordCount )! bits;

	/// The empty set.
	Void #ctor() { }

	/// The set of one member.
	Void #ctor( E member ) {
		Int64 index = Members( E ).indexOf( member );
		words[ index / 64 ] = 1 << index;
	}

	/// Whether it has no member.
	@property Bool isEmpty() = this == This();

	/// The number of members.
	@property Int64 length() = count( this, member -> true );

	/// The members of either.
	This #opBinary( Operator.binOr, This! other ) {
		foreach( i; 0 .. wordCount )
			other.words[ i ] |= words[ i ];
		return other;
	}

	/// The members of both.
	This #opBinary( Operator.binAnd, This! other ) {
		foreach( i; 0 .. wordCount )
			other.words[ i ] &= words[ i ];
		return other;
	}

	/// The members that the other does not have.
	This #opBinary( Operator.binMinus, This! other ) {
		foreach( i; 0 .. wordCount )
			other.words[ i ] = words[ i ] & ~other.words[ i ];
		return other;
	}

	/// Whether the two have the same members.
	Bool #opBinary( Operator.binEq, This other ) {
		foreach( i; 0 .. wordCount ) {
			if( words[ i ] != other.words[ i ] )
				return false;
		}
		return true;
	}

	/// Whether it has the member.
	Bool #opBinaryR( Operator.binIn, E member ) = has( Members( E ).indexOf( member ) );

	/// Lets it be a key.
	UInt64 #hash() = Slice( UInt64 ).over( words, wordCount ).#hash();

	/// Goes over the members in order of declaration.
	FlagsIterator( E ) #iterator() = FlagsIterator( E )( this, -1 );

	/// As `{a, b}`.
	String #explicitCast( String ) = listed( "{", this, "}" );

	@internal Bool has( Int64 index ) = ( words[ index / 64 ] >> index ) & 1 == 1;

	@private @property Pointer( UInt64! ) words() = bits.#addr.to( Pointer( UInt64! ) );
}

@internal {
	class FlagsIterator( Type E ) {
		Flags( E ) flags;
		Int64! index;

		@property E current() = Members( E ).values[ index ];

		Bool next!() {
			do
				index++;
			while( index < Members( E ).count && !flags.has( index ) );
			return index < Members( E ).count;
		}
	}

	/// The members of an enum, by their position.
	class Members( Type E ) {
	@static:
		@ctime E[] values = E.#values;
		@ctime Int64 count = values.size;

		/// The position of a member, or -1. Most enums count up from their first member, which spares the search.
		Int64 indexOf( E member ) {
			Pointer( E ) all = values.items;
			if( count == 0 )
				return -1;
			Int64 guess = member.to( Int64 ) - all[ 0 ].to( Int64 );
			if( 0 <= guess < count && all[ guess ] == member )
				return guess;
			for( Int64 i = 0; i < count; i++ ) {
				if( all[ i ] == member )
					return i;
			}
			return -1;
		}

		String nameOf( E member ) = E.#names[ indexOf( member ) ];

		E named( String? name ) {
			Int64 index = E.#names.indexOf( name );
			if( index < 0 )
				throw FormatError( "\"" + name + "\" is no member of " + E.#name );
			return values[ index ];
		}
	}
}

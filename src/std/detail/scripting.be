/// Passes values between a script and its .NET host, which keeps them on a stack and answers the C functions below.
module std.detail.scripting;

import std.collections;
import std.detail.maps;
import std.detail.storage;

/// Leaves a copy of a value on the host's stack.
Void give( auto? value ) {
	@ctime Type T = value.#data.#type;
	@ctime if( T == Bool )
		giveBool( value );
	else @ctime if( T == Char )
		giveChar( value.to( UInt32 ) );
	else @ctime if( T.#isFloat )
		giveFloat( value, T.#instanceSize );
	else @ctime if( isWord( T ) )
		giveInteger( value.to( UInt64 ), T.#instanceSize, T.min < 0 );
	else @ctime if( T.#isInteger || T == BigInt ) {
		String digits = value.to( String );
		giveDigits( digits.start, digits.length );
	} else @ctime if( T == String || T.#isEnum ) {
		String text = value.to( String );
		giveText( text.start, text.length );
	} else @ctime if( isMap( T ) ) {
		foreach( key, item; value ) {
			give( key );
			give( item );
		}
		giveTable( value.length );
	} else @ctime if( isSequence( T ) ) {
		foreach( item; value )
			give( item );
		giveList( value.length );
	} else @ctime if( isPlain( T ) ) {
		@ctime foreach( field; T.#fields ) {
			give( field.identifier );
			give( value.#member( field.identifier ) );
		}
		giveTable( T.#fields.length );
	} else
		refuse( "A value of " + T.#name );
}

/// Makes a `T` of the value that is on top of the host's stack.
T take( @ctime Type T ) {
	@ctime if( T == Bool )
		return takeBool();
	else @ctime if( T == Char )
		return takeChar().to( Char );
	else @ctime if( T.#isFloat )
		return takeFloat().to( T );
	else @ctime if( isWord( T ) )
		return takeInteger( T.#instanceSize, T.min < 0 ).to( T );
	else @ctime if( T.#isInteger )
		return receive( openDigits( T.#instanceSize, T.min < 0 ) ).to( T );
	else @ctime if( T == BigInt )
		return receive( openDigits( 0, true ) ).to( T );
	else @ctime if( T == String )
		return receive( openText() );
	else @ctime if( T.#isEnum )
		return memberNamed( T, receive( openText() ) );
	else @ctime if( isMap( T ) ) {
		T! table;
		foreach( i; 0 .. openTable() ) {
			auto key = take( T.#arguments[ 0 ] );
			table[ key ] = take( T.#arguments[ 1 ] );
		}
		return table;
	} else @ctime if( T is List ) {
		T! list;
		foreach( i; 0 .. openList() )
			list.push( take( T.#arguments[ 0 ] ) );
		return list;
	} else @ctime if( isPlain( T ) && #compiles( T() ) ) {
		T! object;
		@ctime foreach( field; T.#fields ) {
			String name = field.identifier;
			if( openField( name.start, name.length ) )
				replace( object.#member( field.identifier ).#addr, field.type, take( field.type ) );
		}
		closeObject();
		return object;
	} else {
		refuse( "A value of " + T.#name );
		panic( "the host went on after refusing" );
	}
}

Void refuse( String what ) {
	refuseText( what.start, what.length );
}

@extern( "beast_bridge_callHost" ) Void callHost( Int64 index );

@private {
	@ctime Bool isWord( Type T ) = T.#isInteger && T.#instanceSize <= 8;
	@ctime Bool isSequence( Type T ) = T is List || T is Array || T is Slice || T is Set || T is Deque;
	@ctime Bool isPlain( Type T ) = T.#isClass && T.#bases.isEmpty && T.#fields.allMatch( field -> field.isPublic && !field.type.#isReference );

	String receive( Size length ) {
		Buffer( UInt8 ) bytes( length );
		takeText( bytes.start );
		return String.of( bytes.start, length );
	}

	// .NET names its members with a capital.
	T memberNamed( @ctime Type T, String? name ) {
		foreach( member; T.#values ) {
			if( member.to( String ).toLower() == name.toLower() )
				return member;
		}
		return name.to( T );
	}

	@extern( "beast_bridge_giveBool" ) Void giveBool( Bool value );
	@extern( "beast_bridge_giveChar" ) Void giveChar( UInt32 value );
	@extern( "beast_bridge_giveFloat" ) Void giveFloat( Float64 value, Size size );
	@extern( "beast_bridge_giveInteger" ) Void giveInteger( UInt64 bits, Size size, Bool isSigned );
	@extern( "beast_bridge_giveDigits" ) Void giveDigits( Pointer text, Size length );
	@extern( "beast_bridge_giveText" ) Void giveText( Pointer text, Size length );
	@extern( "beast_bridge_giveList" ) Void giveList( Size count );
	@extern( "beast_bridge_giveTable" ) Void giveTable( Size count );
	@extern( "beast_bridge_takeBool" ) Bool takeBool();
	@extern( "beast_bridge_takeChar" ) UInt32 takeChar();
	@extern( "beast_bridge_takeFloat" ) Float64 takeFloat();
	@extern( "beast_bridge_takeInteger" ) UInt64 takeInteger( Size size, Bool isSigned );
	@extern( "beast_bridge_takeText" ) Void takeText( Pointer target );
	@extern( "beast_bridge_openDigits" ) Size openDigits( Size size, Bool isSigned );
	@extern( "beast_bridge_openText" ) Size openText();
	@extern( "beast_bridge_openList" ) Size openList();
	@extern( "beast_bridge_openTable" ) Size openTable();
	@extern( "beast_bridge_openField" ) Bool openField( Pointer name, Size length );
	@extern( "beast_bridge_closeObject" ) Void closeObject();
	@extern( "beast_bridge_refuse" ) Void refuseText( Pointer text, Size length );
}

/// JSON for numbers, `Bool`, `Char`, `String`, enums, lists, arrays, sets, deques, maps with `String` keys, and classes of these.
module std.json;

import std.collections;
import std.detail.jsonText;
import std.detail.maps;

/// Gives a field another name in JSON.
decorator jsonName( String name );

/// Compact JSON, with fields in order and enums by name. An infinity or a NaN throws `FormatError`.
String toJson( auto? value ) {
	String! text;
	writeValue( text, value );
	return text;
}

/// Reads a `T`. Unknown fields are ignored and missing ones keep their defaults.
/// A class without a default constructor is built from all its fields, so none may be missing.
/// Faulty text, a value of the wrong kind, and nesting more than 512 deep throw `FormatError` with the place.
T fromJson( @ctime Type T, String? text ) {
	JsonReader! reader( text );
	T value = readValue( T, reader );
	reader.expectEnd();
	return value;
}

@private {
	@ctime Bool isNumber( Type T ) = T.#isInteger || T.#isFloat || T == BigInt;

	@ctime String nameOf( Symbol field ) {
		if( field.#has( jsonName ) )
			return field.#decorator( jsonName ).name;
		return field.identifier;
	}

	Void writeValue( String!? text, auto? value ) {
		@ctime Type T = value.#data.#type;
		@ctime if( T == String || T == Char || T.#isEnum )
			writeQuoted( text, value.to( String ) );
		else @ctime if( T == Bool || isNumber( T ) ) {
			@ctime if( T.#isFloat ) {
				if( value - value != 0 )
					throw FormatError( "JSON has no way to write " + value.to( String ) );
			}
			text.put( value );
		} else @ctime if( isMap( T ) ) {
			text += '{';
			foreach( key, item; value ) {
				writeKey( text, key );
				writeValue( text, item );
			}
			text += '}';
		} else @ctime if( #compiles( value.#iterator() ) ) {
			text += '[';
			foreach( item; value ) {
				writeComma( text );
				writeValue( text, item );
			}
			text += ']';
		} else {
			text += '{';
			writeFields( T, text, value );
			text += '}';
		}
	}

	Void writeFields( @ctime Type T, String!? text, T? value ) {
		@ctime foreach( Base; T.#bases )
			writeFields( Base, text, value );
		@ctime foreach( field; T.#fields ) {
			writeKey( text, nameOf( field ) );
			writeValue( text, value.#member( field.identifier ) );
		}
	}

	T readValue( @ctime Type T, JsonReader!? reader ) {
		@ctime if( T == String )
			return reader.readText();
		else @ctime if( T == Bool )
			return reader.readBool();
		else @ctime if( T.#isEnum )
			return reader.readText().to( T );
		else @ctime if( isNumber( T ) )
			return reader.readNumber().to( T );
		else @ctime if( T == Char )
			return reader.readCharacter();
		else @ctime if( T is List ) {
			T! list;
			for( Bool more = reader.open( '[', ']' ); more; more = reader.advance( ']' ) )
				list.push( readValue( T.#arguments[ 0 ], reader ) );
			return list;
		} else @ctime if( T is Array ) {
			auto list = readValue( List( T.#arguments[ 0 ] ), reader );
			if( list.length != T.length )
				reader.fail( "expected " + T.length.to( String ) + " elements, but found " + list.length.to( String ) );
			T! array;
			foreach( i, item; list )
				array[ i ] = item;
			return array;
		} else @ctime if( T is Set || T is Deque ) {
			return T.fromLiteral( readValue( List( T.#arguments[ 0 ] ), reader ) );
		} else @ctime if( isMap( T ) ) {
			T! table;
			for( Bool more = reader.open( '{', '}' ); more; more = reader.advance( '}' ) ) {
				String key = reader.readKey();
				table[ key ] = readValue( T.#arguments[ 1 ], reader );
			}
			return table;
		} else @ctime if( !#compiles( T() ) )
			return readRecord( T, reader );
		else {
			T! object;
			for( Bool more = reader.open( '{', '}' ); more; more = reader.advance( '}' ) ) {
				if( !readField( T, reader, reader.readKey(), object ) )
					reader.skipValue();
			}
			return object;
		}
	}

	@ctime Type listsOfFields( Type T ) {
		Type[]! lists;
		foreach( field; T.#fields )
			lists.push( List( field.type ) );
		return Tuple( lists ... );
	}

	T readRecord( @ctime Type T, JsonReader!? reader ) {
		listsOfFields( T )! found;
		@label( keys ) for( Bool more = reader.open( '{', '}' ); more; more = reader.advance( '}' ) ) {
			String key = reader.readKey();
			@ctime foreach( i, field; T.#fields ) {
				if( key == nameOf( field ) ) {
					found[ i ].push( readValue( field.type, reader ) );
					continue keys;
				}
			}
			reader.skipValue();
		}
		@ctime foreach( i, field; T.#fields ) {
			if( found[ i ].isEmpty )
				reader.fail( "the field \"" + nameOf( field ) + "\" is missing" );
		}
		return construct( T, found );
	}

	T construct( @ctime Type T, auto!? found, auto taken ... ) {
		@ctime if( taken.length == T.#fields.length )
			return T( move( taken ) ... );
		else
			return construct( T, found, move( taken ) ..., found[ taken.length ].pop() );
	}

	Bool readField( @ctime Type T, JsonReader!? reader, String? key, T!? object ) {
		@ctime foreach( field; T.#fields ) {
			if( key == nameOf( field ) ) {
				// The object is still being built, so a constant field may be set too.
				object.#member( field.identifier ).#addr.data( field.type ) = readValue( field.type, reader );
				return true;
			}
		}
		@ctime foreach( Base; T.#bases ) {
			if( readField( Base, reader, key, object ) )
				return true;
		}
		return false;
	}
}

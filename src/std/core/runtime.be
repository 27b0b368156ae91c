/// What lowered code calls.
module std.core.runtime;

import backend = std.core.intrinsics;

@private {
	/// The start of a table of virtual functions.
	class Table {
		Int64 wayToWhole;
		Pointer( Description ) description;
	}

	class Description {
		Pointer name;
		Int64 nameLength;
		Int64 partCount;
		Part firstPart;
	}

	class Part {
		Pointer identity;
		Int64 offset;
	}
}

@internal {
	/// The part of the whole object that has the wanted class, or null. `place` is where the object points to its table.
	Pointer castObject( Pointer place, Pointer identity ) {
		Pointer( Table ) table = place.data( Pointer( Table ) );
		Pointer( Part ) parts = table.data.description.data.firstPart.addr;
		for( Int64 i = 0; i < table.data.description.data.partCount; i++ ) {
			if( parts[ i ].identity == identity )
				return place.to( Pointer( UInt8 ) ) + ( table.data.wayToWhole + parts[ i ].offset );
		}
		return null;
	}

	@noReturn Void throwOutOfMemory() {
		throw OutOfMemoryError( "out of memory" );
	}

	Void retainError( Error!? error ) {
		error.otherHolders++;
	}

	Void releaseError( Error!? error ) {
		if( error.otherHolders == 0 )
			delete error;
		else
			error.otherHolders--;
	}

	String describeError( Error? error ) {
		Pointer( Description ) description = error.#data.#addr.data( Pointer( Table ) ).data.description;
		return String.of( description.data.name, description.data.nameLength ) + ": " + error.message;
	}

	Int finishError( Error!? error ) {
		Int code = error.code;
		delete error;
		return code;
	}

	Int reportUncaught( Error!? error ) {
		String line = "uncaught " + describeError( error ) + "\n";
		backend.write( 2, line.start, line.size );
		return finishError( error );
	}

	Int64 copyErrorText( Error? error, Pointer buffer, Int64 capacity ) {
		String text = describeError( error );
		backend.copyMemory( buffer, text.start, min( text.size, capacity ) );
		return text.size;
	}

	/// Converts an integer to an enum; within this module that is not checked again.
	E memberOf( @ctime Type E, Int128 value ) {
		E member = value.to( E );
		if( member.to( Int128 ) != value || Members( E ).indexOf( member ) < 0 )
			panic( value.to( String ) + " is no member of " + E.#name );
		return member;
	}

	String[] programArguments() {
		String![] all;
		for( Int64 i = 0; i < backend.argumentCount(); i++ ) {
			String! text = String.ofLength( backend.argument( i, null, 0 ) );
			backend.argument( i, text.start, text.size );
			all.push( move( text ) );
		}
		return all;
	}
}

module reader;

import values;
import std.collections;

/// Turns text into values, one expression at a time.
class Reader {
	Heap!? heap;
	Deque( String )! tokens;

	Void #ctor( Heap!? heap, String source ) {
		this.heap.#ctor( heap );
		foreach( line; source.replace( "(", " ( " ).replace( ")", " ) " ).replace( "\t", " " ).split( '\n' ) ) {
			foreach( word; line.split( ';' ).first.split( ' ' ).filter( word -> !word.isEmpty ) )
				tokens.pushBack( word );
		}
	}

	Bool hasMore() = !tokens.isEmpty;

	Value? read!() {
		String token = tokens.popFront();
		if( token == ")" )
			throw LispError( "a ')' closes nothing" );
		if( token == "(" )
			return readGroup();
		if( token[ token.length - 1 ].isDigit && !token[ 0 ].isLetter )
			return heap.keep( new Number( token.to( BigInt ) ) );
		return heap.keep( new Name( token ) );
	}

	@private Value? readGroup!() {
		Value?[]! items;
		while( hasMore() && tokens.first != ")" )
			items.push( read() );
		if( !hasMore() )
			throw LispError( "a '(' is never closed" );
		tokens.popFront();
		return heap.keep( new Group( move( items ) ) );
	}
}

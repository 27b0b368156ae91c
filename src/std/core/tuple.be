module std.core.tuple;

/// A tuple of the values, each with the type that `auto` would give it.
Tuple( values.#type ... ) tuple( auto values ... ) = Tuple( values.#type ... )( move( values ) ... );

/// A fixed number of values, each of its own type.
class Tuple( Type Types ... ) {
	/// The number of elements.
	@static @ctime Int64 length = Types.length;

	@ctime if( Types.length > 0 ) {
		@private Cells( Types ... )! cells;

		/// A tuple of these values.
		Void #ctor( Types values ... ) {
			cells.#ctor( move( values ) ... );
		}
	}

	/// A tuple of default values.
	Void #ctor() { }

	/// An element, by an index that is known at compile time.
	Types[ index ]? #operator( Operator.brackets, @ctime Int64 index ) = cells.at( index ).data( Types[ index ] );
	Types[ index ]!? #operator!( Operator.brackets, @ctime Int64 index ) = cells.at( index ).data( Types[ index ] );

	/// A tuple converts to another if each element does.
	Wider #implicitCast( @ctime Type Wider ) if( Wider is Tuple && Wider != This && #compiles( Wider( Pointer( This )().data ... ) ) ) = Wider( this ... );

	/// Whether all elements are equal.
	Bool #opBinary( Operator.binEq, This? other ) {
		@ctime foreach( i; 0 .. length ) {
			if( this[ i ] != other[ i ] )
				return false;
		}
		return true;
	}

	/// Orders by the first elements that differ.
	Bool #opBinary( Operator.binLt, This? other ) {
		@ctime foreach( i; 0 .. length ) {
			if( this[ i ] < other[ i ] )
				return true;
			if( other[ i ] < this[ i ] )
				return false;
		}
		return false;
	}

	/// A hash of all elements.
	UInt64 #hash() {
		UInt64! hash = 0;
		@ctime foreach( element; this )
			hash = ( ( hash <<< 23 ) ^ element.#hash() ) * 0x9E3779B97F4A7C15;
		return hash;
	}

	/// As `(1, a)`.
	String #explicitCast( String ) {
		String! text = "(";
		@ctime foreach( i, element; this ) {
			@ctime if( i > 0 )
				text += ", ";
			text.put( element );
		}
		return text + ")";
	}
}

@private class Cells( Type Head, Type Rest ... ) {
	Head! head;
	@ctime if( Rest.length > 0 ) {
		Cells( Rest ... )! tail;
	}

	Void #ctor() { }

	Void #ctor( Head first, Rest others ... ) {
		head.#ctor( move( first ) );
		@ctime if( Rest.length > 0 )
			tail.#ctor( move( others ) ... );
	}

	Pointer at( @ctime Int64 index ) {
		@ctime if( index == 0 )
			return head.#addr;
		else
			return tail.at( index - 1 );
	}
}

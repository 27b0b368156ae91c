/// Raw memory for the containers.
module std.detail.storage;

import backend = std.core.intrinsics;

/// Owns room for elements, but not the elements: it neither constructs nor destroys them.
class Buffer( Type T ) {
	Pointer( T! )! start;

	Void #ctor( Size count ) {
		start = resized( null, count, T.#instanceSize ).to( Pointer( T! ) );
	}

	Void #dtor() {
		free( start );
	}

	Void zero( Size count ) {
		backend.fillMemory( start, 0, count * T.#instanceSize );
	}
}

/// Moves one element's bytes into raw memory.
@inline Void moveElement( auto target, auto source ) {
	target.data.#ctor( move( source.data ) );
}

/// Puts a new value in the place of an old one. Unlike `=`, this rebinds a reference and needs no `#assign`.
Void replace( Pointer place, @ctime Type T, T value ) {
	place.data( T ).#dtor();
	place.data( T ).#ctor( move( value ) );
}

/// Raw memory.
module std.core.memory;

import backend = std.core.intrinsics;

/// Memory for that many bytes, or null if there is not enough.
@inline Pointer malloc( Int64 bytes ) = backend.allocate( bytes );

/// Memory of another size with the same contents, or null, in which case the old memory stays.
@inline Pointer realloc( Pointer memory, Int64 bytes ) = backend.reallocate( memory, bytes );

/// Releases what `malloc` or `realloc` gave. Null is fine.
@inline Void free( Pointer memory ) = backend.free( memory );

@internal {
	/// Room for `count` elements of `size` bytes, with the old contents.
	Pointer resized( Pointer memory, Int64 count, Int64 size ) {
		if( count > Int64.max / size )
			panic( "out of memory" );
		Pointer result = backend.reallocate( memory, count * size );
		if( result.isNull )
			panic( "out of memory" );
		return result;
	}

	/// Moves elements as bytes; the two ranges may overlap.
	@inline Void relocate( auto target, Pointer source, Int64 count ) = backend.copyMemory( target, source, count * target.#type.#baseType.#instanceSize );

	/// Destroys elements, the last first.
	Void destroyAll( auto items, Int64 count ) {
		@ctime if( !items.#type.#baseType.#isTrivial ) {
			for( Int64 i = count - 1; i >= 0; i-- )
				items[ i ].#dtor();
		}
	}
}

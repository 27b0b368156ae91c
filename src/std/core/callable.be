module std.core.callable;

/// Any lambda or function that takes the parameters `P` and gives an `R`, as a value that can be copied.
class Function( Type R, Type P ... ) {
	@private Callable( R, P ... )?! target;

	/// A function that holds nothing yet; calling it traps.
	Void #ctor() { }

	Void #ctor( This? other ) {
		if( !other.target.isNull )
			target := other.target.clone();
	}

	Void #dtor() {
		delete target;
	}

	/// Whether it holds nothing.
	@property Bool isNull() = target.isNull;

	/// Calls what it holds.
	R #call( P arguments ... ) = target.call( move( arguments ) ... );

	@internal @static This wrap( auto callable ) {
		This! result;
		result.target.#ctor( new Holder( callable.#type, R, P ... )( move( callable ) ) );
		return result;
	}
}

@private {
	class Callable( Type R, Type P ... ) {
		@abstract R call( P arguments ... );
		@abstract This? clone();
	}

	@final class Holder( Type C, Type R, Type P ... ) : Callable( R, P ... ) {
		C callable;

		Void #ctor( C callable ) {
			this.callable.#ctor( move( callable ) );
		}

		@override R call( P arguments ... ) = callable( move( arguments ) ... );
		@override Callable( R, P ... )? clone() = new This( callable );
	}
}

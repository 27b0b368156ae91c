module std.core.box;

/// Owns one object that `new` made, a `T` or derived from it. It moves, and cannot be copied.
class Box( Type T ) {
	@private T!?! target;

	/// An empty box.
	Void #ctor() { }

	/// Takes over the object.
	Void #ctor( T!? object ) {
		target := object;
	}

	Void #dtor() {
		delete target;
	}

	/// Whether it holds nothing.
	@property Bool isNull() = target.isNull;

	/// The object; it traps if there is none.
	@property T? value() = target.#data;
	@property T!? value!() = target.#data;
}

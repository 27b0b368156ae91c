/// What `throw` throws.
module std.core.error;

/// The base of all errors.
class Error {
	/// What went wrong.
	String! message;
	/// The program's exit code if nothing handles the error.
	Int! code = 1;
	/// How many handlers beside the latest still refer to it, after `throw;`.
	@internal Int! otherHolders;

	/// An error without a message.
	Void #ctor() { }

	/// An error with a message and a code.
	Void #ctor( String message, Int code = 1 ) {
		this.message = move( message );
		this.code = code;
	}

	Void #ctor( This? other ) {
		message = other.message;
		code = other.code;
	}

	@virtual Void #dtor() { }

	/// The message.
	String #explicitCast( String ) = message;
}

/// A key is not in a table.
class KeyError : Error { }

/// Text does not have the expected form.
class FormatError : Error { }

/// A file or stream could not be used.
class IoError : Error { }

/// A value lies outside its bounds.
class RangeError : Error { }

/// `new` got no memory.
class OutOfMemoryError : Error { }

/// The environment and the clock.
module std.system;

import backend = std.core.intrinsics;
import std.detail.storage;

/// The value of an environment variable, or the fallback if it is not set.
String environment( String? name, String fallback = "" ) {
	Size length = backend.environment( name.start, name.length, null, 0 );
	if( length < 0 )
		return fallback;
	Buffer( UInt8 ) value( length );
	backend.environment( name.start, name.length, value.start, length );
	return String.of( value.start, length );
}

/// Seconds since some fixed moment, from a clock that never goes back.
Float64 seconds() = backend.seconds();

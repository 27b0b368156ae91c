module std.core.input;

import backend = std.core.intrinsics;
import std.detail.reading;

/// Standard input.
@ctime StandardInput stdin;

/// The type of `stdin`. A byte-order mark is skipped, CRLF reads as one newline, and text that is not UTF-8 throws `IoError`.
class StandardInput {
	/// The next line without its end, or an empty one if nothing is left.
	String read() = reader().readLine();

	/// All that is left.
	String readAll() = reader().readAll();

	/// Whether nothing is left. It may wait for input to tell.
	@property Bool eof() = reader().isAtEnd();

	/// The lines from here on, for `foreach`.
	@property Lines lines() = Lines( reader() );

	@private @static TextReader!? reader() {
		// Reading nothing comes first, so that compile-time code is told that it cannot read input.
		backend.read( 0, null, 0 );
		@static TextReader! shared = TextReader( 0, "standard input" );
		return shared;
	}
}

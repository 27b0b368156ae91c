module std.core.format;

/// Fills the fields of a pattern with arguments: `"{} is {:.2}".format( name, x )`.
///
/// `{}` is the next argument and `{1}` the second; `{{` and `}}` are braces. After a colon come an optional `<` or `>`, an
/// optional `0`, a width, `.precision`, and `x`, `X`, `b` or `U`. Numbers align right by default, and the rest left.
/// A constant pattern is checked at compile time; any other throws `FormatError` if it is faulty.
String format( @autoCtime String pattern, auto? args ... ) {
	import std.detail.formatting;

	String! text;
	@ctime if( pattern.#isCtime ) {
		@ctime foreach( piece; parsePattern( pattern, args.length ) ) {
			@ctime if( !piece.text.isEmpty )
				text += piece.text;
			else @ctime if( piece.style.isPlain() )
				text.put( args[ piece.argument ] );
			else {
				@ctime piece.style.check( kindOf( args[ piece.argument ].#data.#type ) );
				text += styled( args[ piece.argument ], piece.style );
			}
		}
	} else {
		foreach( piece; parsePattern( pattern, args.length ) ) {
			text += piece.text;
			@ctime foreach( i, argument; args ) {
				if( piece.argument == i ) {
					piece.style.check( @ctime kindOf( argument.#data.#type ) );
					text += styled( argument, piece.style );
				}
			}
		}
	}
	return text;
}

/// What the readers of formats and of JSON have in common.
module std.detail.scanner;

/// A place in a text. It looks at bytes, which is enough to find ASCII punctuation.
class Scanner {
	String? text;
	Index! position;

	Void #ctor( String? text ) {
		this.text.#ctor( text );
	}

	Bool isAtEnd() = position == text.length;

	/// Zero at the end.
	Char peek() = select( isAtEnd(), '\0', text.bytes[ position ].to( Char ) );

	Bool accept!( Char expected ) {
		if( peek() != expected )
			return false;
		position++;
		return true;
	}
}

// A 'finally' may undo a return of a local, which is then copied if it can be.
Void risky() { throw Error(); }

Box( Int ) lost() {
	auto box = Box( Int )( new Int( 1 ) );
	try {
		try { return box; } finally { risky(); }
	} except {
		return box; //! error: useAfterMove
	}
}

String kept() {
	String text = "a";
	try {
		try { return text; } finally { risky(); }
	} except {
		return text;
	}
}

String sound( Bool early ) {
	String text = "a";
	try {
		if( early )
			return text;
		risky();
	} except {
		return text;
	} finally {
		writeln();
	}
	return text;
}

// A 'finally' may undo a return that has moved a local.
Void risky() { throw Error(); }

String kept() {
	String text = "a";
	try {
		try { return text; } finally { risky(); }
	} except {
		return text; //! error: useAfterMove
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

module std.core.literal;

/// How a user-defined literal was written, as `#literal` is told.
enum Literal {
	stringLiteral, intLiteral, binLiteral, octLiteral, hexLiteral, floatLiteral;

	enum : Set { number = intLiteral | floatLiteral }
}

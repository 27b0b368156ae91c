module std.core.association;

/// A key with its value, as `key => value` makes it.
class Association( Type K, Type V ) {
	/// The left side.
	K! key;
	/// The right side.
	V! value;

	/// Whether the keys and the values are equal.
	Bool #opBinary( Operator.binEq, This? other ) = key == other.key && value == other.value;

	/// As `key => value`.
	String #explicitCast( String ) = key.to( String ) + " => " + value.to( String );
}

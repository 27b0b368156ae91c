// A function that returns a value is no Function that returns a reference.
Int get( Int[]? xs ) = xs[ 0 ];
Void main() {
	Function( Int?, Int[]? ) a = get; //! error: noMatchingOverload
}

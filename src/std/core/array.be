module std.core.array;

/// A fixed number of elements, held inline. It is written `T[ n ]`.
class Array( Type T, Int64 n ) if( n >= 0 ) {
	@private #storage( T, n )! cells;

	/// An array of default values.
	Void #ctor() if( #compiles( T() ) ) { }

	/// The number of elements.
	@static @ctime Int64 length = n;

	/// Whether it has no elements.
	@static @ctime Bool isEmpty = n == 0;

	/// The first element.
	@property T? first() = view.first;
	@property T!? first!() = view.first;

	/// The last element.
	@property T? last() = view.last;
	@property T!? last!() = view.last;

	/// An element.
	@inline T? #operator( Operator.brackets, Int64 index ) = element( index );
	@inline T!? #operator!( Operator.brackets, Int64 index ) = element( index );

	/// A view of a part, or of all.
	Slice( T ) #operator( Operator.brackets, Range( Int64 ) range ) = view[ range ];
	Slice( T! ) #operator!( Operator.brackets, Range( Int64 ) range ) = view[ range ];
	Slice( T ) #operator( Operator.brackets ) = view;
	Slice( T! ) #operator!( Operator.brackets ) = view;
	Slice( T ) #implicitCast( Slice( T ) ) = view;
	Slice( T! ) #implicitCast!( Slice( T! ) ) = view;

	@ctime if( T.#isReference ) {
		Void #operator!( Operator.bracketsAssign, T target, Int64 index ) = view[ index ] = target;
	}

	/// The index of the first equal element, or -1.
	Int64 indexOf( T? wanted ) = view.indexOf( wanted );

	/// Whether it has an equal element.
	Bool #opBinaryR( Operator.binIn, T? wanted ) = wanted in view;

	/// Whether the two have equal elements in the same order.
	Bool #opBinary( Operator.binEq, Slice( T ) other ) = view == other;

	/// Orders by the first elements that differ, and then by length.
	Bool #opBinary( Operator.binLt, Slice( T ) other ) = view < other;

	/// A hash of all elements.
	UInt64 #hash() = view.#hash();

	/// Sets every element to the value.
	Void fill!( T value ) = view.fill( move( value ) );

	/// Turns the order round.
	Void reverse!() = view.reverse();

	/// Sorts by `<`, or by a function that tells whether its first argument goes before its second.
	Void sort!() = view.sort();
	Void sort!( auto less ) = view.sort( move( less ) );

	/// Goes over the elements.
	SliceIterator( T ) #iterator() = SliceIterator( T )( items, n, -1 );
	SliceIterator( T! ) #iterator!() = SliceIterator( T! )( items, n, -1 );

	/// As `[1, 2]`.
	String #explicitCast( String ) = listed( "[", this, "]" );

@private:
	@property @inline Pointer( T! ) items() = cells.#addr.to( Pointer( T! ) );
	@property @inline Slice( T! ) view() = Slice( T! ).over( items, n );

	@inline T!? element( Int64 index ) {
		checkIndex( index, n );
		return items[ index ];
	}
}

module std.core.range;

/// The values from `start` up to but without `end`, as `start .. end` makes it.
class Range( Type T ) if( T.#isInteger || T.#isFloat || T == Char ) {
	/// Wide enough for the distance between any two values.
	@internal @static @ctime Type Count = select( T.#instanceSize > 8, UInt128, UInt64 );
	@internal @static @ctime Type Stride = select( T.#isFloat, T, Count );

	/// The first bound.
	T! start;
	/// The second bound.
	T! end;

@internal:
	/// The distance between neighbours; 0 for floats that have no step yet.
	Stride! stride = select( T.#isFloat, 0, 1 );
	Bool! isInclusive;
	Bool! isReversed;
	/// Whether the steps count from the end, as they do when a reversed range is given a step.
	Bool! countsFromEnd;

@public:
	/// An empty range.
	Void #ctor() { }

	/// The range `start .. end`.
	Void #ctor( T start, T end ) {
		this.start = start;
		this.end = end;
	}

	/// Whether it has no values.
	@property Bool isEmpty() = !select( isInclusive, start <= end, start < end );

	/// The number of values. It traps if an `Int64` cannot hold that.
	@property Int64 length() {
		if( isEmpty )
			return 0;
		require( lastIndex < Int64.max.to( Count ), "the range has too many values to count" );
		return lastIndex.to( Int64 ) + 1;
	}

	/// The range with its end.
	This inclusive() {
		This! result = this;
		result.isInclusive = true;
		return result;
	}

	/// The same values, the last first.
	This reversed() {
		This! result = this;
		result.isReversed = !isReversed;
		return result;
	}

	/// Every n-th value, from the one that comes first; for floats, values that far apart.
	This step( select( T.#isFloat, T, Int64 ) n ) {
		require( n > 0, "the step of a range must be positive; reversed() goes the other way" );
		This! result = this;
		if( stride != 0 && !isDense && !isEmpty && ( T.#isFloat || isReversed || countsFromEnd ) ) {
			result.start = lowest;
			result.end = highest;
			result.isInclusive = true;
		}
		@ctime if( T.#isFloat )
			result.stride = n;
		else
			result.stride = select( n.to( Count ) > Count.max / stride, Count.max, stride * n.to( Count ) );
		result.countsFromEnd = isReversed && !T.#isFloat;
		return result;
	}

	/// Whether it has the value; for floats, whether the value lies between the bounds.
	Bool #opBinaryR( Operator.binIn, auto value ) if( #compiles( T() <= value ) ) {
		if( !( start <= value && select( isInclusive, value <= end, value < end ) ) )
			return false;
		@ctime if( T.#isFloat || value.#type.#isFloat )
			return true;
		else
			return isDense || ( value >= lowest && ( value.to( Count ) - lowest.to( Count ) ) % stride == 0 );
	}

	/// Whether the two have the same bounds, step and direction.
	Bool #opBinary( Operator.binEq, This other ) =
		start == other.start && end == other.end && stride == other.stride && isInclusive == other.isInclusive && isReversed == other.isReversed;

	/// Goes over the values.
	RangeIterator( T ) #iterator() = RangeIterator( T )( this, select( isEmpty, 0, lastIndex ), 0, isEmpty, start );

	/// As `1 .. 5`, with the calls that changed it.
	String #explicitCast( String ) {
		String! text = start.to( String ) + " .. " + end.to( String );
		Bool hasStep = stride != 0 && !isDense;
		if( isInclusive || isReversed || hasStep )
			text = "(" + text + ")" + select( isInclusive, ".inclusive()", "" );
		if( hasStep )
			text += select( countsFromEnd, ".reversed()", "" ) + ".step(" + stride.to( String ) + ")";
		return text + select( isReversed != countsFromEnd, ".reversed()", "" );
	}

	@ctime if( T.#isInteger && T != Int64 ) {
		/// Lets any range of integers slice.
		Range( Int64 ) #implicitCast( Range( Int64 ) ) {
			Range( Int64 )! result( start.to( Int64 ), end.to( Int64 ) );
			result.stride = stride.to( UInt64 );
			result.isInclusive = isInclusive;
			result.isReversed = isReversed;
			result.countsFromEnd = countsFromEnd;
			return result;
		}
	}

@internal:
	@property Bool isDense() = !T.#isFloat && stride == 1;
	@property T lowest() = at( 0 );
	@property T highest() = at( lastIndex );

	@ctime if( T.#isFloat ) {
		@property Count lastIndex() {
			require( stride > 0, "a range of floats has values only once it is given a step" );
			Count! index = ( ( end - start ) / stride ).to( Count ) + 1;
			while( index > 0 && !select( isInclusive, at( index ) <= end, at( index ) < end ) )
				index--;
			return index;
		}

		T at( Count index ) = select( index == 0, start, start + index.to( T ) * stride );
	}
	else {
		/// The distance from the start to the last value that the bounds allow.
		@property Count span() = end.to( Count ) - start.to( Count ) - select( isInclusive, 0, 1 );
		@property Count lastIndex() = select( stride == 1, span, span / stride );

		T at( Count index ) = ( start.to( Count ) + select( countsFromEnd, span % stride, 0 ) + index * stride ).to( T );
	}
}

@internal class RangeIterator( Type T ) {
	Range( T ) range;
	Range( T ).Count lastIndex;
	Range( T ).Count! index;
	Bool! isDone;
	T! current;

	@inline Bool next!() {
		if( isDone )
			return false;
		current = range.at( select( range.isReversed, lastIndex - index, index ) );
		isDone = index++ == lastIndex;
		return true;
	}
}

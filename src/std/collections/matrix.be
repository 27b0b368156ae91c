module std.collections.matrix;

/// A rectangle of elements, stored row by row.
class Matrix( Type T ) {
	/// The number of rows.
	Size rows;

	/// The number of columns.
	Size columns;

	@private T[]! cells;

	/// A matrix without elements.
	Void #ctor() {}

	/// A matrix of default elements.
	Void #ctor( Size rows, Size columns ) {
		require( rows >= 0 && columns >= 0 && ( rows == 0 || columns <= Size.max / rows ), "a matrix cannot have that size" );
		this.rows = rows;
		this.columns = columns;
		cells.resize( rows * columns );
	}

	/// A matrix with copies of these rows. Rows of different lengths trap.
	Void #ctor( T[][]? source ) {
		rows = source.length;
		foreach( row; source ) {
			columns = source.first.length;
			require( row.length == columns, "the rows of a matrix differ in length" );
			foreach( item; row )
				cells.push( item );
		}
	}

	/// `m[ row, column ]` is an element, and `$` is the number of rows or of columns. An index out of range traps.
	T? #operator( Operator.brackets, Index row, Index column ) = cells[ indexOf( row, column ) ];
	T!? #operator!( Operator.brackets, Index row, Index column ) = cells[ indexOf( row, column ) ];
	Size #operator( Operator.dollar, Int argument ) = select( argument == 0, rows, columns );

	@ctime if( T.#isReference ) {
		Void #operator!( Operator.bracketsAssign, T item, Index row, Index column ) {
			cells[ indexOf( row, column ) ] = item;
		}
	}

	/// `a == b` compares the sizes and the elements.
	Bool #operator( Operator.binEq, This? other ) = rows == other.rows && columns == other.columns && cells == other.cells;

	/// `foreach` visits the elements row by row.
	auto #iterator() = cells.#iterator();
	auto #iterator!() = cells.#iterator();

	/// As text: a row on each line, such as `[1, 2]`.
	String #explicitCast( String ) {
		String! text;
		for( Index row = 0; row < rows; row++ ) {
			if( row > 0 )
				text += '\n';
			text += cells[ row * columns .. ( row + 1 ) * columns ].to( String );
		}
		return text;
	}

	@private Index indexOf( Index row, Index column ) {
		checkIndex( row, rows );
		checkIndex( column, columns );
		return row * columns + column;
	}
}

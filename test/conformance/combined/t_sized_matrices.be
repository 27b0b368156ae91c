// Matrices whose sizes are checked by constraints, and whose products are unrolled.

class Mat( Type T, Int r, Int c ) {
	T[ c ][ r ]! d;
	T!? #operator!( Operator.brackets, Int i, Int j ) = d[ i ][ j ];
	T? #operator( Operator.brackets, Int i, Int j ) = d[ i ][ j ];
	Mat( T, r, o.c ) #opBinary( Operator.binMult, auto? o ) if( o.#baseType is Mat && o.r == c ) {
		#returnType! m;
		@ctime foreach( i; 0 .. r )
			foreach( j; 0 .. o.c )
				@ctime for( Int k = 0; k < c; k++ )
					m[ i, j ] += this[ i, k ] * o[ k, j ];
		return m;
	}
	This #opBinary( Operator.binMult, T s ) {
		This! m = this;
		foreach( auto!? row; m.d )
			row[] *= s;
		return m;
	}
	@static This id() if( r == c ) {
		This! m;
		foreach( i; 0 .. r )
			m[ i, i ] = 1;
		return m;
	}
	Mat( T, c, r ) t() {
		Mat( T, c, r )! m;
		foreach( i; 0 .. r )
			foreach( j; 0 .. c )
				m[ j, i ] = this[ i, j ];
		return m;
	}
	@ctime if( r == 1 && c == 1 )
		T #implicitCast( T ) = d[ 0 ][ 0 ];
}

Void main() {
	Mat( Int, 1, 2 ) a( [ [ 1, 2 ] ] );
	Int dot = a * a.t();
	Mat( Float64, 2, 2 ) i = :id();
	writeln( dot, " ", ( a.t() * a * 2 ).d, " ", i.d, " ", #compiles( a * a ), " ", #compiles( a.id() ) ); //! line: 5 [[2, 4], [4, 8]] [[1.0, 0.0], [0.0, 1.0]] false false
}

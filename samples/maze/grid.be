module grid;

enum Direction {
	north, east, south, west;

	Direction opposite() = ( ( this.to( Int ) + 2 ) % 4 ).to( Direction );
}

class Cell {
	Index row;
	Index column;

	Cell #operator( Operator.binPlus, Direction direction ) {
		switch( direction ) {
			case :north: return Cell( row - 1, column );
			case :east: return Cell( row, column + 1 );
			case :south: return Cell( row + 1, column );
			case :west: return Cell( row, column - 1 );
		}
	}

	Bool #operator( Operator.binEq, Cell other ) = row == other.row && column == other.column;
	UInt64 #hash() = tuple( row, column ).#hash();

	Size distanceTo( Cell other ) = abs( row - other.row ) + abs( column - other.column );
}

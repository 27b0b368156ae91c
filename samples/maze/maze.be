/// Digs a maze and solves it. The same code runs at compile time for the first maze, and at run time for a seed of
/// your own: `beast run samples/maze -- 7`.
module maze;

import grid;
import heap;
import std.collections;
import std.math;

class Maze {
	/// The ways out of each cell.
	Matrix( Flags( Direction ) )! doors;

	Void #ctor( Size rows, Size columns, Int64 seed ) {
		doors.#ctor( rows, columns );
		Random! random( seed );
		dig( random );
		foreach( i; 0 .. rows * columns / 12 )
			breakWall( random );
	}

	@property Cell goal() = Cell( doors.rows - 1, doors.columns - 1 );

	Bool contains( Cell cell ) = cell.row in 0 .. doors.rows && cell.column in 0 .. doors.columns;
	Flags( Direction ) exits( Cell cell ) = doors[ cell.row, cell.column ];

@private:
	Void connect!( Cell from, Direction direction ) {
		Cell to = from + direction;
		doors[ from.row, from.column ] |= direction;
		doors[ to.row, to.column ] |= direction.opposite();
	}

	/// Walks at random, and backs up at each dead end, so that every cell is reached in exactly one way.
	Void dig!( Random!? random ) {
		Cell[]! trail = [ Cell( 0, 0 ) ];
		while( !trail.isEmpty ) {
			Cell here = trail.last;
			Direction[] fresh = Direction.#values.filter( way -> contains( here + way ) && exits( here + way ).isEmpty );
			if( fresh.isEmpty ) {
				trail.pop();
				continue;
			}
			Direction way = fresh[ random.next( fresh.length ) ];
			connect( here, way );
			trail.push( here + way );
		}
	}

	/// Makes a loop, so that the search has a choice.
	Void breakWall!( Random!? random ) {
		Cell cell( random.next( doors.rows - 1 ), random.next( doors.columns - 1 ) );
		connect( cell, select( random.next( 2 ) == 0, Direction.south, Direction.east ) );
	}
}

class Candidate {
	Size estimate;
	Cell cell;

	Bool #operator( Operator.binLt, Candidate other ) = estimate < other.estimate;
}

/// The cells of a shortest way from the first corner to the last, found by A*.
Cell[] solve( Maze? maze ) {
	Cell start( 0, 0 );
	Size[ Cell ]! distance = [ start => 0 ];
	Cell[ Cell ]! cameFrom;
	MinHeap( Candidate )! frontier;
	frontier.push( Candidate( 0, start ) );

	while( true ) {
		Cell here = frontier.pop().cell;
		if( here == maze.goal )
			break;
		foreach( way; maze.exits( here ) ) {
			Cell next = here + way;
			Size steps = distance[ here ] + 1;
			if( steps >= distance.get( next, Size.max ) )
				continue;
			distance[ next ] = steps;
			cameFrom[ next ] = here;
			frontier.push( Candidate( steps + next.distanceTo( maze.goal ), next ) );
		}
	}

	Cell[]! path = [ maze.goal ];
	while( path.last != start )
		path.push( cameFrom[ path.last ] );
	path.reverse();
	return path;
}

String draw( Maze? maze, Cell[]? path ) {
	String! picture = "+" + "--+" * maze.doors.columns + '\n';
	foreach( row; 0 .. maze.doors.rows ) {
		String! rooms = "|", floor = "+";
		foreach( column; 0 .. maze.doors.columns ) {
			Cell cell( row, column );
			rooms += select( cell in path, "()", "  " ) + select( :east in maze.exits( cell ), ' ', '|' );
			floor += select( :south in maze.exits( cell ), "  +", "--+" );
		}
		picture += "{}\n{}\n".format( rooms, floor );
	}
	return picture;
}

String report( Int64 seed ) {
	Maze maze( 5, 12, seed );
	Cell[] path = solve( maze );
	return "{}{} steps".format( draw( maze, path ), path.length - 1 );
}

Void main( String[] args ) {
	if( args.isEmpty ) {
		@ctime String ready = report( 2017 );
		assert( ready == report( 2017 ) );
		writeln( ready );
	} else
		writeln( report( args[ 0 ].to( Int64 ) ) );
}

//! line: +--+--+--+--+--+--+--+--+--+--+--+--+
//! line: |()|        |        |              |
//! line: +  +--+  +  +--+  +  +--+  +--+--+  +
//! line: |() ()|  |     |  |        |     |  |
//! line: +--+  +  +--+  +  +--+--+--+  +  +  +
//! line: |  |()   |  |     |() () ()   |  |  |
//! line: +  +  +--+  +--+--+  +--+  +  +--+  +
//! line: |   ()         |() ()   |()|  |     |
//! line: +  +  +--+--+--+  +--+  +  +--+  +--+
//! line: |  |() () () () ()      |() () () ()|
//! line: +--+--+--+--+--+--+--+--+--+--+--+--+
//! line: 19 steps

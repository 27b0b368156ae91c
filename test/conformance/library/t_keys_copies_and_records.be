// Flags, types and symbols as keys; lists from a slice and of mapped references; JSON for a class that has no default constructor.
import std.json;

enum Urgency { low, high }

class Task {
	String name;
	Urgency urgency;
}

class Shape {
	@abstract Int corners();
}

class Square : Shape {
	@override Int corners() = 4;
}

Shape? build( Int index ) = new Square();

Int[] tail( Int[] items ) = items[ 1 .. $ ];

Void main() {
	Int[ Flags( Urgency ) ]! byFlags;
	byFlags[ :low | :high ] = 1;
	writeln( byFlags, " ", byFlags.keys[ 0 ].length ); //! line: [{low, high} => 1] 2

	@ctime Int[ Type ] sizes = [ Int => 4, Bool => 1 ];
	@ctime Int[ Symbol ] widths = [ Task.#fields[ 0 ] => 20 ];
	writeln( sizes[ Bool ], " ", widths[ Task.#fields[ 0 ] ] ); //! line: 1 20

	writeln( tail( [ 1, 2, 3 ] ) ); //! line: [2, 3]
	writeln( ( 0 .. 2 ).map( build ).map( shape -> shape.corners() ) ); //! line: [4, 4]

	Task[] tasks = fromJson( Task[], "[{\"urgency\":\"high\",\"other\":1,\"name\":\"eat\"}]" );
	writeln( toJson( tasks ) ); //! line: [{"name":"eat","urgency":"high"}]
	try {
		fromJson( Task, "{\"name\":\"eat\"}" );
	} except( FormatError e ) {
		writeln( e.message ); //! line: faulty JSON at line 1, column 15: the field "urgency" is missing
	}
}

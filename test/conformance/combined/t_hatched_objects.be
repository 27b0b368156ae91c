// Objects with virtual functions, closures and containers are built at compile time and used at run time.

import std.collections;

class Node {
	@abstract Int value( Int x );
	@virtual String text() = "?";
}

class Constant : Node {
	Int n;
	Void #ctor( Int v ) { n = v; }
	@override Int value( Int x ) = n;
	@override String text() = n.to( String );
}

class Named { String label = "x"; @virtual String name() = label; }

class Variable : Named, Node {
	@override Int value( Int x ) = x;
	@override String text() = name();
}

class Sum : Node {
	Box( Node )![] terms;
	@override Int value( Int x ) = terms.fold( 0, ( total, term ) -> total + term.value.value( x ) );
	@override String text() = terms.map( term -> term.value.text() ).join( "+" );
}

Node? parse( String source ) {
	Sum!? sum = new Sum();
	foreach( part; source.split( '+' ) ) {
		if( part == "x" )
			sum.terms.push( Box( Node )( new Variable() ) );
		else
			sum.terms.push( Box( Node )( new Constant( part.to( Int ) ) ) );
	}
	return sum;
}

@ctime Node? formula = parse( "1+x+20+x" );

Int[ 16 ] squares() {
	Int![ 16 ] table;
	foreach( i, Int!? cell; table )
		cell = ( i * i ).to( Int );
	return table;
}

@ctime Int[ 16 ] table = squares();
@ctime Function( Int, Int )[ String ] actions = [ "double" => x -> x * 2, "negate" => x -> -x ];
@ctime Slice( Int ) tail = table[ 13 .. $ ];

Void main() {
	Int x = 100;
	writeln( formula.text(), "=", formula.value( x ), " ", formula is Sum ); //! line: 1+x+20+x=221 true
	writeln( formula.to( Sum? ).terms[ 1 ].value.to( Named? ).name() ); //! line: x
	writeln( table[ x / 10 ], " ", tail, " ", tail[ 0 ].addr == table[ 13 ].addr ); //! line: 100 [169, 196, 225] true
	foreach( name, action; actions )
		write( name, action( x ), " " );
	writeln(); //! line: "double200 negate-100 "

	@ctime Set( String )! seen;
	@ctime Constant! local( 3 );
	Node? view := local;
	@ctime foreach( word; [ "b", "a", "b" ] ) {
		@ctime if( word !in seen )
			write( word, view.value( 0 ) );
		seen.add( word );
		local = Constant( seen.length.to( Int ) );
	}
	writeln( " ", seen, " ", view.text() ); //! line: b3a1 {a, b} 2

	@ctime Int![] stack = [ 1 ];
	Int[]? live := stack;
	try {
		stack.push( 2 );
		if( x > 0 )
			throw Error( "skip" );
		stack.push( 3 );
		writeln( "not reached" );
	} except( Error e ) {
		write( live );
	} finally {
		stack.push( 4 );
	}
	writeln( live ); //! line: [1, 2, 3][1, 2, 3, 4]
}

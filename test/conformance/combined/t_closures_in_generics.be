// Lambdas within generics, unrolled loops, other lambdas and member functions.

class Counter {
	Int! total;

	Void add!( Int[] values ) {
		auto each = ( Int v ) -> { total += v; };
		foreach( v; values )
			each( v );
	}

	Int scaled( Int factor ) = [ 1, 2, 3 ].map( x -> x * factor + total ).sum();
}

auto compose( auto f, auto g ) = x -> g( f( x ) );

auto curry( Int a ) = ( Int b ) -> ( Int c ) -> a * 100 + b * 10 + c;

String describe( auto values ... ) {
	String! text;
	@ctime foreach( i, v; values ) {
		auto show = () -> i.to( String ) + "=" + v.to( String ) + ";";
		text += show();
	}
	return text;
}

Int twice( Int x ) = x * 2;
String twice( String s ) = s + s;

Void main() {
	Counter! c;
	c.add( [ 4, 5 ] );
	writeln( c.total, " ", c.scaled( 10 ) ); //! line: 9 87
	writeln( compose( twice, x -> x + x )( 3 ), " ", compose( twice, twice )( "a" ) ); //! line: 12 aaaa
	writeln( curry( 1 )( 2 )( 3 ), " ", @ctime curry( 4 )( 5 )( 6 ) ); //! line: 123 456
	writeln( describe( 1, "two", 3.5 ) ); //! line: 0=1;1=two;2=3.5;

	Function( Int, Int )![] steps;
	foreach( n; 1 .. 4 )
		steps.push( x -> x * n );
	steps.push( twice );
	auto copy = steps;
	steps.clear();
	writeln( copy.fold( 1, ( x, f ) -> f( x ) ) ); //! line: 12

	Function( Void, String ) say = s -> write( s, "!" );
	say( "hi" );
	Function( Int64, Int ) widened = twice;
	writeln( widened( 4 ) ); //! line: hi!8

	@ctime Function( Int, Int ) early = curry( 7 )( 8 );
	writeln( early( 9 ) ); //! line: 789

	@ctime Int! n = 1;
	auto before = () -> n;
	n = 2;
	auto after = () -> n;
	writeln( before(), after() ); //! line: 12

	Int x = 5;
	auto shadow = ( Int y ) -> { Int x2 = x; { Int x = y; return x + x2; } };
	writeln( shadow( 1 ) ); //! line: 6
}

// Parametric classes with packs, defaults, nested classes, static members and generic constructors.

class Grid( Type T = Int, Int width = 2 ) {
	class Cursor {
		Int! at;
		T! seen;
	}

	enum Edge { left, right }

	@static Int! made;
	T![ width ] cells;

	Void #ctor() { made++; }
	Void #ctor( auto first, auto rest ... ) if( rest.length + 1 == width ) {
		cells[ 0 ] = first;
		@ctime foreach( i, value; rest )
			cells[ i + 1 ] = value;
	}

	T at( Edge edge ) = cells[ select( edge == :left, 0, width - 1 ) ];
	Grid( U, width ) as( @ctime Type U ) {
		Grid( U, width )! result;
		foreach( i, cell; cells )
			result.cells[ i ] = cell.to( U );
		return result;
	}
}

class Variant( Type Types ... ) {
	@static @ctime Int64 count = Types.length;

	@static Int64 indexOf( @ctime Type T ) {
		@ctime foreach( i, Candidate; Types ) {
			@ctime if( Candidate == T )
				return i;
		}
		return -1;
	}
}

class Tree( Type T ) {
	T value;
	Tree( T )![] children;

	Int64 size() = 1 + children.map( child -> child.size() ).sum();
}

class Printable( Type Self ) {
	String shout() = this.#data.#addr.to( Self? ).word().toUpper();
}

class Dog : Printable( Dog ) {
	String word() = "woof";
}

Int power( Int x, @ctime Int n = 2 ) {
	Int! result = 1;
	@ctime for( Int i = 0; i < n; i++ )
		result *= x;
	return result;
}

String pad( String text, Int64 width = text.length + 2, auto fill = '.' ) = text + fill.to( String ) * ( width - text.length );

Int counted( auto x ) {
	@static Int! calls;
	return ++calls;
}

Void main() {
	Grid( Int, 3 ) g( 1, 2, 3 );
	Grid() plain;
	Grid( String ).Cursor cursor;
	writeln( g.at( :right ), " ", g.as( Float64 ).cells, " ", plain.cells, " ", Grid( Int, 2 ).made, " ", cursor.seen.isEmpty ); //! line: 3 [1.0, 2.0, 3.0] [0, 0] 1 true
	writeln( Variant( Int, String ).count, Variant( Int, String ).indexOf( String ), Variant().indexOf( Int ) ); //! line: 21-1

	Tree( String )! root( "r", [] );
	root.children.push( Tree( String )( "a", [ Tree( String )( "b", [] ) ] ) );
	auto copy = root;
	root.children.push( copy );
	writeln( root.size(), " ", copy.size(), " ", Dog().shout() ); //! line: 6 3 WOOF
	writeln( power( 3 ), " ", power( 2, 5 ), " ", pad( "a" ), pad( "b", 2 ), pad( "c", 3, 0 ) ); //! line: 9 32 a..b.c00
	writeln( counted( 1 ), counted( 2 ), counted( "s" ) ); //! line: 121
}

// Sections 13 and 14 of the reference, rule by rule.

decorator unit( String name );

class Point { @unit( "mm" ) Int x; Int y; @static Int made; Int sum() = x + y; }
enum Mode { @unit( "none" ) off, on }

@ctime class Registry {
	Type![] types;
	Int! added = 0;
	Void add!( Type T ) { types.push( T ); added++; }
	Int64 bytes() = types.map( T -> T.#instanceSize ).sum();
}

class Tagged( Type T ) { T value; @ctime if( T.#isInteger ) { T doubled() = value * 2; } else @ctime if( T == String ) { Int64 size() = value.length; } else { Int other; } }

Int measured( @unit( "s" ) Int time ) = time;
String kind( @autoCtime Int n ) = select( n.#isCtime, "early", "late" );
@autoCtime Int square( Int n ) = n * n;
String nameOf( auto T ) = T.#name;
Int applied( @ctime Function f, Int x ) = f( x );
Int negate( Int x ) = -x;
auto widest( @ctime Type A, @ctime Type B ) = select( A.#instanceSize >= B.#instanceSize, A, B );

Int unrolledSum( @ctime Int values ... ) {
	Int! total;
	@ctime foreach( v; values )
		total += v;
	return total;
}

Void main() {
	@ctime Registry! registry;
	registry.add( Int16 );
	registry.add( Point );
	writeln( registry.added, " ", registry.bytes(), " ", registry.types.length, " ", registry.types[ 1 ].#identifier ); //! line: 2 10 2 Point

	writeln( Tagged( Int )( 4 ).doubled(), Tagged( String )( "abc" ).size(), Tagged( Bool ).#fields.length, Tagged( Int ).T.#name ); //! line: 832Int32
	Int late = 2;
	writeln( kind( 1 + 2 ), kind( -late ), kind( square( 3 ) ), kind( square( late ) ), kind( Point.#instanceSize.to( Int ) ) ); //! line: earlylateearlylateearly
	writeln( nameOf( Int[] ), " ", nameOf( Int[ String ] ), " ", applied( negate, late ), " ", widest( Int8, Int ).#name, " ", unrolledSum( 1, 2, 3 ) ); //! line: List(Int32) HashTable(String, Int32) -2 Int32 6

	writeln( Point.x.#type.#name, " ", Point.x.#has( unit ), " ", Point.x.#decorator( unit ).name, " ", Point.y.#identifier, " ", Mode.off.#has( unit ), " ", Mode.on.#identifier ); //! line: Int32 true mm y true on
	writeln( measured.#parameters[ 0 ].#decorator( unit ).name, " ", Point.sum.#returnType.#name, " ", Point.#member( "made" ), " ", Mode.#members.length ); //! line: s Int32 0 2
	writeln( Point.#members[ 3 ].#returnType == Int, " ", Point.#symbol.#fields.length, " ", late.#symbol.identifier, " ", late.#symbol.type.#name, " ", Int ); //! line: true 2 late Int32 Int32
	writeln( ( Int! ).#name, " ", Int![].#name, " ", Int[ 3 ].#className, " ", Int[ 3 ].#arguments[ 1 ], " ", Int[] is List, " ", Tuple( Int, Bool ).#name ); //! line: Int32! List(Int32)! Array 3 true Tuple(Int32, Bool)

	auto Types = [ Int, Bool ];
	auto pair = tuple( Int8, 3 );
	pair[ 0 ][ pair[ 1 ] ] bytes;
	writeln( Types.length, Types.#isCtime, bytes.length ); //! line: 2true3

	@ctime Int![ 3 ] cells;
	cells[ 1 ] = 5;
	cells[ 1 ] *= 2;
	@ctime Point! origin;
	origin = Point( 1, 2 );
	@ctime String! log;
	log += "a", log += "b";
	swap( cells[ 0 ], cells[ 1 ] );
	writeln( cells, origin.sum(), log ); //! line: [10, 0, 0]3ab

	@ctime Int! i = 0;
	@ctime do {
		write( i );
		i++;
	} while( i < 3 );
	@ctime while( i < 0 ) { } else write( "!" );
	@ctime foreach( k, v; [ "a" => 1, "b" => 2 ] )
		write( k, v );
	@ctime foreach( m; Mode.#values ) {
		@ctime switch( m ) {
			case :off: continue;
			else: write( m );
		}
	}
	@ctime foreach( p; [ Point( 1, 2 ), Point( 3, 4 ) ] ) {
		Int8[ p.y ] row;
		write( p.sum(), row.length );
	}
	writeln(); //! line: 012!a1b2on3274

	@ctime {
		@static Int shared = 4;
		Int[] list = [ shared, 5 ];
		foreach( n; list )
			i += n;
	}
	writeln( i, " ", @ctime Mode.#values.length + i, " ", #compiles( Int8[ late ] ), #compiles( ( Int z = 1 ) + 1 ) ); //! line: 12 14 falsetrue
}

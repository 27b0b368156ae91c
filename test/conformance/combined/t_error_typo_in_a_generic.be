// An unknown name in a signature or constraint is a mistake for any arguments, so it is reported and does not just rule the candidate out.

Void show( auto x, Strng label ) { } //! error: unknownIdentifier
class Pair( Type A, Tpye B ) { A a; B b; } //! error: unknownIdentifier

String kind( auto x ) if( x.#type is Lsit ) = "list"; //! error: unknownIdentifier
String kind( auto x ) = "other";

@ctime Bool among( Type[] types, Type wanted ) = wanted in tpyes; //! error: unknownIdentifier
Void take( auto x ) if( among( [ Int, Bool ], x.#type ) ) { }

class Ring( Type T ) {
	T[] items;
	auto #iterator() = itmes.#iterator(); //! error: unknownIdentifier
}

// A missing member depends on the argument, and only rules the candidate out.
Int measure( auto x ) if( x.#type.size > 0 ) = 1;
Int measure( auto x ) = 0;

Void main() {
	show( 1, "a" );
	Pair( Int, Int ) pair;
	writeln( kind( [ 1 ] ), Ring( Int )().join( "," ), measure( 1 ) );
	take( 1 );
	@ctime assert( !#compiles( nothing ) );
	@ctime foreach( m; Ring( Bool ).#members.filter( m -> m.isFeild ) ) { } //! error: unknownIdentifier
}

// An optional value whose members chain through `dispatch`.

class Opt( Type T ) {
	@private T[]! v;
	Void #ctor() { }
	Void #ctor( T x ) {
		v.push( move( x ) );
	}
	@static This none() = This();
	@static This some( T x ) = This( move( x ) );
	@property Bool has() = !v.isEmpty;
	auto map( auto f ) {
		alias R = f( v[ 0 ] ).#type;
		if( has )
			return Opt( R )( f( v[ 0 ] ) );
		return Opt( R )();
	}
	T #operator( Operator.binLogOr, T d ) = select( has, v[ 0 ], d );
	Bool #operator( Operator.preNot ) = !has;
	Bool #implicitCast( Bool ) = has;
	auto #iterator() = v.#iterator();
	auto #operator( Operator.dispatch, @ctime String n ) if( T.#hasMember( n ) ) = map( x -> x.#member( n ) );
}

class P {
	String name;
	Int age;
}

Opt( P ) find( Int i ) {
	if( i == 0 )
		return :none();
	return :some( P( "bo", i ) );
}

Opt( Int ) half( Int i ) {
	if( i % 2 == 0 )
		return i / 2;
	return :none();
}

Void main() {
	writeln( find( 1 ).name || "?", " ", find( 0 ).age || -1, " ", find( 3 ).name.length || 0, " ", !half( 3 ), " ", half( 4 ).toList() ); //! line: bo -1 2 true [2]
	if( half( 2 ) )
		writeln( "yes" ); //! line: yes
}

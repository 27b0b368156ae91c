// A tagged union over a pack of types, in raw storage.

@ctime Size maxSize( Type[] ts ) = ts.map( T -> T.#instanceSize ).fold( 0, ( a, b ) -> max( a, b ) );

class Variant( Type Ts ... ) {
	@static @ctime Type[] types = [ Ts ... ];
	@private Int64[ ( maxSize( types ) + 7 ) / 8 ]! store;
	@private Index! tag = -1;
	Void #ctor( auto v ) if( v.#type in types ) {
		tag = @ctime types.indexOf( v.#type );
		store.#addr.data( v.#type ).#ctor( move( v ) );
	}
	Void #ctor( This? o ) {
		tag = o.tag;
		@ctime foreach( i, T; Ts )
			if( tag == i )
				store.#addr.data( T ).#ctor( o.store.#addr.data( T ) );
	}
	Void #dtor() {
		@ctime foreach( i, T; Ts )
			if( tag == i )
				store.#addr.data( T ).#dtor();
	}
	Bool has( @ctime Type T ) = tag == ( @ctime types.indexOf( T ) );
	T? get( @ctime Type T ) {
		assert( has( T ) );
		return store.#addr.data( T );
	}
	auto visit( auto f ) {
		@ctime foreach( i, T; Ts )
			if( tag == i )
				return f( get( T ) );
		panic( "empty" );
	}
	Bool #operator( Operator.binIs, @ctime Type T ) = has( T );
}

alias V = Variant( Int, String, Float64[] );
String work() {
	V[]! vs;
	vs.push( V( 1 ) );
	vs.push( V( "s" + "t" ) );
	vs.push( V( [ 1.5 ] ) );
	V! c = vs[ 1 ];
	c = vs[ 2 ];
	c = V( 7 );
	return vs.map( v -> v.visit( x -> x.to( String ) ) ).join( "," ) + c.get( Int ).to( String ) + ( c is Int ).to( String );
}

Void main() {
	writeln( work(), " ", @ctime work(), " ", V.#name ); //! line: 1,st,[1.5]7true 1,st,[1.5]7true Variant(Int32, String, List(Float64))
}

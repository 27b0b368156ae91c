// Type erasure, counted references and a scope guard.

class Any {
	class H {
		@abstract String s();
		@abstract H!? clone();
	}
	class Of( Type T ) : H {
		T v;
		Void #ctor( T v ) {
			this.v = v;
		}
		@override String s() = v.to( String );
		@override H!? clone() = new This( v );
	}
	H!?! h;
	Void #ctor( auto v ) if( v.#type != This ) {
		h := new Of( v.#type )( v );
	}
	Void #ctor( This? o ) {
		h := o.h.clone();
	}
	Void #dtor() {
		delete h;
	}
	T #explicitCast( @ctime Type T ) if( T != String ) {
		if( ( auto p := h.to( Of( T )? ) ) !is null )
			return p.v;
		throw Error( "bad cast to " + T.#name );
	}
	String #explicitCast( String ) = h.s();
}

class Rc( Type T ) {
	class Cell {
		T! v;
		Int! n;
	}
	Cell!?! c;
	Void #ctor( T v ) {
		c := new Cell( move( v ), 1 );
	}
	Void #ctor( This? o ) {
		c := o.c;
		c.n++;
	}
	Void #dtor() {
		if( --c.n == 0 ) {
			write( "free" );
			delete c;
		}
	}
	T!? #implicitCast( T!? ) = c.v;
	@property T!? v() = c.v;
}

class Guard( Type F ) {
	F f;
	Void #dtor() = f();
}

auto defer( auto f ) = Guard( f.#type )( f );
Void inc( Int!? x ) {
	x++;
}

Void main() {
	Any[] xs = [ Any( 1 ), Any( "s" ), Any( [ 1.5 ] ) ];
	auto ys = xs;
	writeln( ys, " ", ys[ 0 ].to( Int ) ); //! line: [1, s, [1.5]] 1
	try {
		ys[ 0 ].to( Bool );
	} except( Error e ) {
		writeln( e ); //! line: bad cast to Bool
	}
	{
		auto g = defer( () -> writeln( "bye" ) );
		Rc( Int )! a = 1;
		auto b = a;
		a = b;
		inc( b );
		a.v += 1;
		write( b.v, a.c.n );
	} //! line: 32freebye
}

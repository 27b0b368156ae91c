// A factory, a dumper and a command table, all written with reflection.

class Shape {
	@static Int! count;
	@abstract Float64 area();
	@virtual String name() = This.#name;
}

class Circle : Shape {
	Float64 r = 1;
	@override Float64 area() = r * r * 3;
}

class Rect : Shape {
	Float64 w = 2, h = 3;
	@override Float64 area() = w * h;
	@override String name() = "R";
}

@ctime Type[] kinds = [ Circle, Rect ];
Box( Shape ) create( String n ) {
	@ctime foreach( T; kinds )
		if( n == T.#identifier )
			return Box( Shape )( new T() );
	throw KeyError( n );
}

String dump( Shape? s ) {
	@ctime foreach( T; kinds ) {
		if( s is T ) {
			T? t := s.to( T? );
			String! r = T.#name;
			@ctime foreach( f; T.#fields )
				r += " {}={}".format( f.identifier, t.#member( f.identifier ) );
			return r;
		}
	}
	return "?";
}

Function( Box( Shape ) )[ String ] registry() {
	#returnType! t;
	@ctime foreach( T; kinds )
		t[ T.#name ] = () -> Box( Shape )( new T() );
	return t;
}

@ctime String[] allFields( Type T ) {
	String[]! r;
	foreach( B; T.#bases )
		r += allFields( B );
	foreach( f; T.#fields )
		r += f.identifier;
	return r;
}

@ctime Size deep( Type T ) = select( T.#isClass && T != String, T.#fields.map( f -> f.type.#instanceSize ).sum(), 1 );

class Cmd {
	Int! acc;
	Void add!( Int n ) {
		acc += n;
	}
	Void mul!( Int a, Float64 b ) {
		acc = ( acc * a * b ).to( Int );
	}
	@private Void hid() { }
	Bool run!( String[] w ) {
		@ctime foreach( m; This.#members )
			@ctime if( m.isFunction && m.isPublic && m.identifier != "run" )
				if( w[ 0 ] == m.identifier ) {
					@ctime if( m.#parameters.length == 1 )
						this.#member( m.identifier )( w[ 1 ].to( m.#argType( 0 ) ) );
					else
						this.#member( m.identifier )( w[ 1 ].to( m.#parameters[ 0 ].type ), w[ 2 ].to( m.#argType( 1 ) ) );
					return true;
				}
		return false;
	}
}

Void main() {
	writeln( dump( create( "Rect" ).value ), " ", registry()[ "Circle" ]().value.name(), " ", allFields( Rect ), " ", deep( Rect ) ); //! line: Rect w=2.0 h=3.0 Shape [w, h] 16
	Cmd! c;
	writeln( c.run( [ "add", "2" ] ), " ", c.run( "mul 3 1.5".split( ' ' ) ), " ", c.run( [ "hid" ] ), " ", c.acc ); //! line: true true false 9
	writeln( kinds.map( T -> T.#name ).join( "," ), " ", kinds.count( T -> T is Shape ), " ", kinds.first, " ", Circle in kinds ); //! line: Circle,Rect 2 Circle true
}

// Sections 8 to 10 of the reference, rule by rule.

class Marker { @virtual String mark() = "marker"; }
class Left : Marker { @override String mark() = "left"; }
class Right : Marker { }
class Both : Left, Right { }

class Tag { }
class Tagged : Tag { Int value; }

class Root { Int! n = 1; @virtual String who() = "root"; }
class Mixin : @virtual Root { @override String who() = "mixin" + n.to( String ); }
class Whole : Mixin, Root { }

class Greeter { @virtual String greet( String name = "you" ) = "hi " + name; }
class Loud : Greeter { @override String greet( String name ) = "HI " + name; }
singleton Polite : Greeter { Int! calls; @override String greet( String name ) = "dear " + name; }

class Temperature {
	Float64! kelvin = 273.0;
	@property Float64 celsius() = kelvin - 273;
	@property Void celsius!( Float64 v ) { kelvin = v + 273; }
	Void warm!() { celsius += 10; celsius++; }
	@static @property Int scales() = 2;
}

class Delegating {
	String text;
	Void #ctor( String s ) { text = s; }
	Void #ctor( Int n ) { This.#ctor( "n" + n.to( String ) ); }
}

class Counting {
	Int id;
	Void #assign( This? other ) { id = other.id + 1; }
}
class Outer { Counting! inner; Counting![ 2 ] more; }

class Shape { Int! sides; @virtual String kind() = "shape"; }
class Square : Shape { @override String kind() = "square"; }

class Detailed : Error { Int line; Void #ctor( Int n ) { Error.#ctor( "detail" ); line = n; } }

class Noisy {
	Int id;
	Void #ctor() { id = ++Polite.calls; if( id == 3 ) throw Error( "third" ); write( "+", id ); }
	Void #dtor() { write( "-", id ); }
}

Void rethrowCopy( Error? e ) { throw e; }

String named( String! s ) {
	try {
		return s;
	} finally {
		s += "!";
	}
}

Void main() {
	Both both;
	Marker? first := both;
	Right? right := both;
	writeln( first.mark(), " ", right.mark(), " ", right.to( Left? ).mark(), " ", Tagged.#instanceSize, " ", Tagged().value ); //! line: left marker left 4 0

	Whole! whole;
	whole.n = 7;
	Root? root := whole;
	auto twin = whole;
	whole.n = 8;
	writeln( root.who(), " ", twin.who(), " ", root.to( Mixin? ).n ); //! line: mixin8 mixin7 8

	Loud loud;
	Greeter?! g := loud;
	write( g.greet(), ", " );
	g := Polite;
	writeln( g.greet( "Ann" ), ", ", g is Polite ); //! line: HI you, dear Ann, true

	Temperature! t;
	t.warm();
	writeln( t.celsius, " ", t.celsius++, " ", ++t.celsius, " ", Temperature.scales, " ", Delegating( 4 ).text, " ", Temperature.celsius.#type.#name ); //! line: 11.0 11.0 13.0 2 n4 Float64

	Outer! a, b;
	a = b;
	writeln( a.inner.id, a.more[ 1 ].id ); //! line: 11

	Square! square;
	Shape!? part := square;
	part = Shape( 4 );
	writeln( part.kind(), square.sides ); //! line: square4

	try {
		rethrowCopy( Detailed( 3 ) );
	} except( Detailed e ) {
		write( "derived" );
	} except( Error e ) {
		write( "sliced ", e.message );
	}
	writeln( " ", named( "x" ) ); //! line: sliced detail x

	try {
		Noisy[ 4 ] row;
	} except {
		writeln(); //! line: +1+2-2-1
	}
}

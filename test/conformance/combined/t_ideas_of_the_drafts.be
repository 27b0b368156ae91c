// The ideas that the language's drafts illustrate: units as literals, proxies, swizzles, out-parameters and type algebra.

class Duration { Float64 seconds; }

@ctime Float64[ String ] secondsIn = [ "ms" => 1e-3, "s" => 1, "minutes" => 60 ];

@ctime Duration #literal( String suffix, String value, Literal type ) if( type is :number && suffix in secondsIn.keys ) =
	Duration( value.to( Float64 ) * secondsIn[ suffix ] );

@final class Watched( Type T ) {
@public:
	Void #ctor( T!? value ) { watched := value; }

	auto #operator( @ctime Operator op, auto args ... ) if( op is :unary || op is :binary ) {
		write( "<", op, ">" );
		return watched.#operator( op, args ... );
	}

@private:
	T!? watched;
}

class Colour( UInt16 channels ) {
	Float32! levels[ channels ];

	auto #operator( Operator.dispatch, @ctime String names ) if( names.allMatch( c -> "rgb".contains( c ) ) ) {
		@ctime Index[ Char ] position = [ 'r' => 0, 'g' => 1, 'b' => 2 ];
		Colour( names.length.to( UInt16 ) )! result;
		foreach( Index i, Char name; names )
			result.levels[ i ] = levels[ position[ name ] ];
		return result;
	}
}

class Animal { }
class Cat : Animal { }

@ctime Type MoreGeneral( Type A, Type B ) {
	if( A is B )
		return B;
	else if( B is A )
		return A;
	else
		return Void;
}

@final @ctime class Outline {
@public:
	Void #ctor!( Function F ) {
		result = F.#returnType;
		inputs = F.#parameters.map( p -> p.type );
	}

	Type result;
	Type[] inputs;
}

class Vault {
	@private @friend( open ) Int8 secret = 4;
@static @ctime:
	Int doors = 2;
}

Int open( Vault v ) = v.secret * Vault.doors;

Int parse( String text, Bool!? isOkay ) {
	isOkay = text.allMatch( c -> c.isDigit );
	return select( isOkay, text.to( Int ), 0 );
}

Void three( Int a, Int b, Int c ) = write( a, b, c );
Void two( String s, Int n ) = write( s, n );

Void main() {
	writeln( ( 1.5 minutes ).seconds, " ", ( 250 ms ).seconds ); //! line: 90.0 0.25

	Int! n = 6;
	Watched( Int ) w = n;
	writeln( -w, " ", w * 7 ); //! line: <preMinus><binMult>-6 42

	Colour( 3 ) c( [ 1, 2, 3 ] );
	writeln( c.bgr.levels, c.rr.levels ); //! line: [3.0, 2.0, 1.0][1.0, 1.0]

	writeln( MoreGeneral( Cat, Animal ).#name, " ", MoreGeneral( Cat, Int ).#name, " ", @ctime Outline( parse ).inputs.join( ";" ), " ", open( Vault() ) ); //! line: Animal Void String;Bool!? 8
	writeln( parse( "x", Bool! isOkay ), isOkay ); //! line: 0false

	three( [ 1, 2, 3 ] ... );
	two( tuple( "5", 12 ) ... );
	@ctime Type! T = Int;
	T x = 5;
	T = String;
	T text = "typed";
	@ctime T early = "early";
	@noscope @ctime if( true )
		Int! outside = x;
	outside += 3;
	constantize outside;
	writeln( " ", outside, text, early ); //! line: 123512 8typedearly

	Int! rounds = 0;
	while( ( Int! fresh = 0 )++ < 1 && rounds < 3 )
		rounds += fresh;
	writeln( rounds ); //! line: 3
}

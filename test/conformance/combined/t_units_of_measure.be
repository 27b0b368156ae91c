// Quantities whose dimensions are class arguments, made by user-defined literals.

class Dim { Int m, kg, s;
	Dim #opBinary( @ctime Operator op, Dim o ) if( op == :binPlus || op == :binMinus ) = Dim( m.#opBinary( op, o.m ), kg.#opBinary( op, o.kg ), s.#opBinary( op, o.s ) );
	Bool #opBinary( Operator.binEq, Dim o ) = m == o.m && kg == o.kg && s == o.s;
}
class Q( Dim d, Type T = Float64 ) {
	T! v;
	This #operator( @ctime Operator op, This o ) if( op in [ Operator.binPlus, Operator.binMinus ] ) = This( v.#operator( op, o.v ) );
	auto #opBinary( Operator.binMult, auto o ) if( o.#type is Q ) = Q( d + o.d, T )( v * o.v );
	auto #opBinary( Operator.binDiv, auto o ) if( o.#type is Q ) = Q( d - o.d, T )( v / o.v );
	This #opBinary( Operator.binMult, T k ) = This( v * k );
	This #opBinaryR( Operator.binMult, T k ) = this * k;
	Bool #opBinary( Operator.binLt, This o ) = v < o.v;
	This #opPrefix( Operator.preMinus ) = This( -v );
	@ctime if( d == Dim() ) { T #implicitCast( T ) = v; }
	String #explicitCast( String ) {
		String! r = "{:.1}".format( v );
		@ctime foreach( f; Dim.#fields ) {
			@ctime Int e = d.#member( f.identifier );
			@ctime if( e != 0 ) r += " " + f.identifier + select( e == 1, "", "^" + e.to( String ) );
		}
		return r;
	}
}
@ctime Tuple( Dim, Float64 )[ String ] known = [ "m" => tuple( Dim( 1, 0, 0 ), 1.0 ), "km" => tuple( Dim( 1, 0, 0 ), 1e3 ), "s" => tuple( Dim( 0, 0, 1 ), 1.0 ), "kg" => tuple( Dim( 0, 1, 0 ), 1.0 ) ];
@ctime auto #literal( String suffix, String text, Literal kind ) if( kind is :number && suffix in known ) {
	auto ( d, k ) = known[ suffix ];
	return Q( d )( text.to( Float64 ) * k );
}
alias Speed = ( 1 m / 1 s ).#type;
Speed limit = 30 m / 1 s;
Void main() {
	auto! x = 1.5 km; x += 500 m; x -= -( 0 m );
	Speed v = x / 100 s;
	writeln( v, "; ", 0.5 * 2 kg * v * v, "; ", 10 m / 1 s < v <= 30 m / 1 s ); //! line: 20.0 m s^-1; 400.0 m^2 kg s^-2; true
	Float64 ratio = x / 1 km;
	writeln( ratio, #compiles( x + 1 s ), #compiles( 1 lb ), [ 3 m, 1 km, 2 m ].sorted(), [ 1 s, 2 s ].sum(), max( 1 m, x ) ); //! line: 2.0falsefalse[2.0 m, 3.0 m, 1000.0 m]3.0 s2000.0 m
}

// Formulas are types, and are differentiated at compile time.

import std.math;
class X { Float64 #call( Float64 x ) = x; @static String show() = "x"; alias D = Const( 1 ); }
class Const( Int n ) { Float64 #call( Float64 x ) = n; @static String show() = n.to( String ); alias D = Const( 0 ); }
class Add( Type A, Type B ) { Float64 #call( Float64 x ) = A()( x ) + B()( x ); @static String show() = "(" + A.show() + "+" + B.show() + ")"; alias D = add( A.D, B.D ); }
class Mul( Type A, Type B ) { Float64 #call( Float64 x ) = A()( x ) * B()( x ); @static String show() = A.show() + "*" + B.show(); alias D = add( mul( A.D, B ), mul( A, B.D ) ); }
@ctime Type add( Type a, Type b ) {
	if( a == Const( 0 ) ) return b;
	if( b == Const( 0 ) ) return a;
	if( a is Const && b is Const ) return Const( a.n + b.n );
	if( a == b ) return mul( Const( 2 ), a );
	return Add( a, b );
}
@ctime Type mul( Type a, Type b ) {
	if( Const( 0 ) in [ a, b ] ) return Const( 0 );
	if( a == Const( 1 ) ) return b;
	if( b == Const( 1 ) ) return a;
	return Mul( a, b );
}
@ctime class TypeParser {
	String s; Index! i;
	Type atom!() { Char c = s[ i++ ]; if( c == 'x' ) return X; if( c == '(' ) { auto t = sum(); i++; return t; } return Const( c - '0' ); }
	Type product!() { Type! t = atom(); while( i < s.length && s[ i ] == '*' ) { i++; t = mul( t, atom() ); } return t; }
	Type sum!() { Type! t = product(); while( i < s.length && s[ i ] == '+' ) { i++; t := add( t, product() ); } return t; }
}
@ctime auto #literal( "fn", String text, Literal.stringLiteral ) = TypeParser( text, 0 ).sum()();
auto derive( auto f, @ctime Int n = 1 ) { @ctime if( n == 0 ) return f; else return derive( f.#type.D(), n - 1 ); }
Void main() {
	auto f = "x*x*x+2*x+(3+4)"fn;
	writeln( f.show(), " ", f( 2 ) ); //! line: ((x*x*x+2*x)+7) 19.0
	writeln( f.derive().show(), " ", f.derive()( 2 ) ); //! line: ((2*x*x+x*x)+2) 14.0
	@ctime foreach( n; 2 .. 5 ) writeln( derive( f, n )( 1 ) );
	//! line: 6.0
	//! line: 6.0
	//! line: 0.0
}

// A compound assignment reads by one operator and writes by the other.
class M {
	Int! v;
	Int #operator( Operator.brackets, Int a ) = v;
	Void #operator!( Operator.bracketsAssign, Int x, Int a ) { v = x; }
}
Int index() { write( "i" ); return 1; }
Void main() {
	M! m;
	m[ 1 ] = 5;
	m[ index() ] += 1;
	m[ index() ]++;
	writeln( m.v ); //! line: ii7
	writeln( m[ 1 ]++, ++m[ 1 ], m[ 1 ] *= 2, m.v ); //! line: 791818
}

// @autoCtime functions with defaults, auto and type parameters, and as static members.
@autoCtime Int power( @autoCtime Int base, @autoCtime Int! n = 2 ) {
	Int! result = 1;
	while( n > 0 ) {
		result *= base;
		n -= 1;
	}
	return result;
}
@autoCtime Bool known( @autoCtime Int n ) = n.#isCtime;
@autoCtime auto twice( auto x ) = x + x;
@autoCtime Int size( @autoCtime Type T ) = T.#instanceSize.to( Int );
@ctime Int viaCtime( Int n ) = power( n, n );
class Maths {
	@static @autoCtime Int factorial( @autoCtime Int n ) = select( n < 2, 1, n * factorial( n - 1 ) );
}
Void main() {
	Int late = 3;
	Int8[ power( 3 ) ] bytes;
	writeln( bytes.length, " ", power( late, late ), " ", viaCtime( 4 ) ); //! line: 9 27 256
	writeln( known( 1 ), " ", known( late ) ); //! line: true false
	writeln( twice( 2 ), " ", twice( "a" ), " ", twice( late ), " ", size( Int16 ) ); //! line: 4 aa 6 2
	writeln( Maths.factorial( 5 ), " ", Maths.factorial( late ) ); //! line: 120 6
}

// References to the constants of compile-time code.
@ctime Int tri( Int n ) { Int k = 3; Int! s; Int? r = k; foreach( i; 0 .. n ) { Int one = 1; s += max( one, r ); } Int8[ k ] a; return s + a.length.to( Int ); }
Void main() { @ctime Int c = 5; @ctime Int? r = c; writeln( tri( 2 ), r, @ctime r + 1 ); //! line: 956
 @ctime Int[]! l; @ctime foreach( i; 0 .. 3 ) l.push( i ); @ctime for( Int i = 0; i < 2; i++ ) { l.push( i ); auto g = () -> i; Int8[ i + 1 ] a; write( g(), a.length ); } writeln( l ); //! line: 0112[0, 1, 2, 0, 1]
}

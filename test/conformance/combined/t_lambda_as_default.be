// A lambda can be the default of an 'auto' parameter.
Bool d( Int x, auto less = ( a, b ) -> a < b ) = less( x, 2 );
Void main() { writeln( d( 1 ), d( 1, ( a, b ) -> a > b ) ); } //! line: truefalse

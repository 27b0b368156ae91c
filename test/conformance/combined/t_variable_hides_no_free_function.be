// Only functions count when x.f( a ) is tried as f( x, a ).
Int! count;
@ctime Int sum = [ 1, 2 ].sum();
Void main() { writeln( [ 1, 2 ].count( x -> x > 1 ), sum ); } //! line: 13

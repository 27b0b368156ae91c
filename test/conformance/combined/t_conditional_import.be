// A condition among declarations may guard an import, and still use names.
@ctime Bool dbg = true;
@ctime if( #flag( "linux" ) ) { import std.math; } else { import nope; }
@ctime if( dbg ) { import std.json; }
Void main() { writeln( sqrt( 4 ), toJson( 1 ) ); } //! line: 2.01

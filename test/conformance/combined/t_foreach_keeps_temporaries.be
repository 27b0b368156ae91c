// The temporaries of what a loop goes over live until the loop ends.
class T { Int[] xs = [ 1, 2, 3 ]; Slice( Int ) view() = xs; Int[]? all() = xs; Void #dtor() { write( "~" ); } }
class Row { Int[] xs = [ 4, 5, 6 ]; String name = "a" + "b"; }
Int[] make() = Row().xs;
Slice( Int ) whole = make();
Void main() {
	foreach( x; T().xs ) write( x ); writeln(); //! line: 123~
	foreach( x; T().all() ) write( x ); writeln(); //! line: 123~
	foreach( x; T().view() ) write( x ); writeln(); //! line: 123~
	foreach( x; T().xs[ 1 .. $ ] ) write( x ); writeln(); //! line: 23~
	foreach( b; ( "a" + "b" ).bytes ) write( b ); writeln(); //! line: 9798
	@ctime foreach( x; Row().xs[ 1 .. $ ] ) write( x ); writeln(); //! line: 56
	@ctime foreach( b; ( "a" + "b" ).bytes ) write( b ); writeln(); //! line: 9798
	switch( Row().name ) { case "ab": writeln( "found" ); } //! line: found
	auto ( first, second ) = Row().xs;
	writeln( first, second, whole ); //! line: 45[4, 5, 6]
}

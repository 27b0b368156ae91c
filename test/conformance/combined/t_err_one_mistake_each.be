// Each mistake gives one diagnostic, and what follows from it stays silent.

class Unique { Void #dtor() { } }
class Holder { Unique[] items; }
class Opaque { Int n; }
class Loop : Loop { } //! error: dependencyLoop
class Broken { Missing part; } //! error: unknownIdentifier
alias Circle = Circle; //! error: dependencyLoop
enum Tiny : UInt8 { last = 255, over } //! error: invalidDeclaration

Int first = second; //! error: dependencyLoop
Int second = first;

Int noBody( Int x ); //! error: invalidDeclaration
Int wrongDefault( Int x = "one" ) = x; //! error: noMatchingOverload
Int[] selfTyped( #returnType x ) = []; //! error: dependencyLoop
Int generic_( auto x ) = x.nothing; //! error: unknownIdentifier

Void uses( Holder? holder, Broken broken ) {
	Holder copy = holder; //! error: noMatchingOverload
	writeln( Opaque( 1 ) ); //! error: noMatchingOverload
	Opaque![] list;
	list.sort(); //! error: cannotResolve
	writeln( broken.part.size, Broken.#instanceSize );
	Circle c;
	generic_( 1 );
	generic_( "again" );
	foreach( x; 5 ) { } //! error: unknownIdentifier
	foreach( x; missing ) //! error: unknownIdentifier
		writeln( x + 1 );
	throw 5; //! error: typeMismatch
}

Void jumps() {
	foreach( i; 0 .. 3 ) {
		try { } finally {
			break; //! error: invalidReturn
		}
	}
	auto f = () -> { break; }; //! error: nothingToBreakOrContinue
	auto ( a, b, c ) = tuple( 1, 2 ); //! error: noMatchingOverload
	Int[ 2 ] pair = [ 1, 2, 3 ]; //! error: noMatchingOverload
	auto empty = []; //! error: cannotInfer
	Int[ -1 ] negative; //! error: noMatchingOverload
	Void[] nothing; //! error: zeroSizeVariable
}

Int? dangling( Int[]? given ) {
	Int[] local = [ 1 ];
	Opaque object( 1 );
	if( given.isEmpty )
		return local[ 0 ]; //! error: danglingReference
	if( given.length == 1 )
		return object.n; //! error: danglingReference
	return given[ 0 ];
}

@ctime Int unchecked( Bool taken ) {
	if( taken )
		return nowhere; //! error: unknownIdentifier
	if( taken )
		return neverReached;
	return 0;
}

Void hatching( Int late ) {
	@ctime assert( unchecked( false ) == 0 );
	writeln( unchecked( true ) );
	writeln( unchecked( late > 0 ) ); //! error: valueNotCtime
	@ctime Int! n = 1 / 0; //! error: ctimeTrap
	Int8[ n ] bytes;
	@ctime if( n > 0 )
		alsoMissing();
	@static Int kept = late; //! error: valueNotCtime
	auto pair = tuple( 1, "a" );
	writeln( pair[ late ] ); //! error: valueNotCtime
	@ctime assert( !#compiles( Holder( Holder() ).items[ 0 ] < 1 ) && !#compiles( [ Opaque( 1 ) ].to( String ) ) );
}

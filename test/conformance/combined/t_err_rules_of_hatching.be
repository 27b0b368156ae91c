// What compile-time data allows run-time code to do with it.

class Cell { Int! value; Void bump!() { value++; } }
class Shelf { Cell!? cell; }

@ctime Shelf frozen = Shelf( new Cell( 1 ) );
@ctime Int[] numbers = [ 1, 2 ];
Int! counter;

class Plain { Type T; } //! error: ctimeOnlyType
Type pick() = Int; //! error: ctimeOnlyType
decorator note( Int n );
@note( counter ) Int noted; //! error: valueNotCtime
Void takes( Int!? r ) { }
Int nth( Int i, auto args ... ) = args[ i ]; //! error: valueNotCtime
Int bodyOf( auto x ) = 1;

Void writes( Int late ) {
	frozen.cell.value = 2; //! error: protectedMemory
	frozen.cell.bump(); //! error: protectedMemory
	numbers[ 0 ] = 2; //! error: notMutable
	numbers.push( 2 ); //! error: notMutable
	@ctime Shelf local = Shelf( new Cell( 1 ) );
	local.cell.value = late; //! error: protectedMemory
	@ctime Int![] list = [ 1 ];
	writeln( list.pop() ); //! error: protectedMemory
	list[ late ] = 1; //! error: valueNotCtime
	@ctime Type[] types = [ Int ];
	writeln( types[ late ].#name ); //! error: valueNotCtime
	writeln( types ); //! error: ctimeOnlyType
	nth( late, 1, 2 );
	bodyOf.#returnType x; //! error: unknownIdentifier
}

Void branches( Bool b ) {
	@ctime Int! n;
	switch( b.to( Int ) ) {
		case 0: takes( n ); n++; //! warning: ctimeInRuntimeBranch
	}
	@noWarning( ctimeInRuntimeBranch ) if( b )
		n++;
	if( b )
		return;
	n++;
}

Int? escaped() {
	Int local = 1;
	Int? r := local;
	return r;
}

Int badFormat() {
	writeln( "{".format( 1 ) ); //! error: ctimeException
	return @ctime escaped() + 1; //! error: invalidPointer
}

Void exits() {
	@ctime exit( 1 ); //! error: functionNotCtime
	@ctime 7.to( Operator ).to( Int ).to( Literal ); //! error: ctimeTrap
}

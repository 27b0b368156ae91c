// A misuse of the library is a trap, and no failed assertion.
import std.collections;

@ctime Int least = Set( Int )().first; //! error: ctimeTrap
@ctime Int front = Deque( Int )().popFront(); //! error: ctimeTrap
@ctime Matrix( Int ) ragged = [ [ 1 ], [ 2, 3 ] ]; //! error: ctimeTrap
@ctime Range( Int ) stuck = ( 0 .. 3 ).step( 0 ); //! error: ctimeTrap
@ctime String[] parts = "a".split( "" ); //! error: ctimeTrap

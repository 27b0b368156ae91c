// The constructor that takes the one field is no copy constructor, though it looks like one.
class Link { Link?! next; }
class Tail : Link { }

Int length( Link? link ) = select( link.next is null, 1, 1 + length( link.next ) );

Void main() {
	Link last = Link( null );
	Link! first;
	first.next := last;
	Link copy = Link( first );
	Tail tail = Tail( null );
	writeln( length( last ), length( first ), length( copy ), length( tail ) ); //! line: 1221
}

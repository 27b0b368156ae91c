// A statement that is faulty still does what it was meant to, as far as later checks go.

class Resource { Void #ctor( String name ) { } }

class Holder {
	Resource held;
	Void #ctor( String name ) { held.#ctor( nmae ); } //! error: unknownIdentifier
}

class Derived : Resource {
	Void #ctor( Strng name ) { Resource.#ctor( name ); } //! error: unknownIdentifier
}

class Quantity( Int power ) {
	@ctime if( pwoer == 0 ) { //! error: unknownIdentifier
		Float64 #implicitCast( Float64 ) = 1;
		This #operator( Operator.binPlus, This other ) = other;
	}
}

Void main() {
	String! text = "a";
	String taken = move( text );
	text = nope; //! error: unknownIdentifier
	writeln( text );
	taken = move( text ); //! error: notMutable

	String! other = "b";
	String kept = move( other );
	writeln( nope ); //! error: unknownIdentifier
	writeln( other ); //! error: useAfterMove

	Quantity( 0 ) plain;
	Float64 number = plain;
	auto sum = plain + plain;
}

// A mistake in a base, an override or a decorator is not reported again where the class is used.

class Shape { @abstract Int area(); }
Void show( Shape? shape ) { }

class Square : Shap { } //! error: unknownIdentifier
class Failure : Eror { } //! error: unknownIdentifier
class Changing : Shape { @override Int area!() = 1; } //! error: invalidOverride
class Misspelt : Shape { @override Int aera() = 1; } //! error: invalidOverride
class Unmarked : Shape { Int area() = 1; } //! error: invalidOverride
class Decorated : Shape { @overide Int area() = 1; } //! error: unresolvedDecorators

class Promise { @abstract Int keep( Itn n ); } //! error: unknownIdentifier
class Kept : Promise { @override Int keep( Int n ) = n; }
class Sound { @abstract Int keep( Int n ); }
class Broken : Sound { @override Int keep( Itn n ) = 1; } //! error: unknownIdentifier

class Base { @virtul Int f() = 1; } //! error: unresolvedDecorators
class Derived : Base { @override Int f() = 2; }

class Members {
	@propery Int size() = 1; //! error: unresolvedDecorators
	@statc Int make() = 1; //! error: unresolvedDecorators
}

decorator column( Strng name ); //! error: unknownIdentifier
class Row { @column( "a" ) Int x; }

Void uses() {
	Square square;
	show( square );
	Shape!? made := new Square();
	try { throw Failure( "a" ); } except( Failure e ) { writeln( e.message ); }
	Changing a;
	Misspelt b;
	Unmarked c;
	Decorated d;
	Kept e;
	Broken f;
	writeln( Members().size + Members.make(), Row.#fields[ 0 ].#decorator( column ).name );
}

@final class Last { }
class AfterLast : Last { Void #ctor() { Last.#ctor(); } } //! error: invalidBase

class Open { @virtual Int f( auto x ) = 1; } //! error: invalidOverride
class Closed : Open { @override Int f( Int x ) = 1; }

class Widget { Itn id; @virtual Void draw() { } } //! error: unknownIdentifier
class Label : Widget { }
Bool isLabel( Widget? widget ) = widget is Label && !widget.to( Label? ).isNull;

class Vault { @private @friend( audti ) Int secret; } //! error: unknownIdentifier
Int audit( Vault vault ) = vault.secret;

enum Twice { a, b, a } //! error: duplicateDeclaration
Void pick( Twice which ) { switch( which ) { case :a: case :b: } }

// Where nothing else is reported, these still are.
class Static : Shape { @static Int area() = 1; }
class Destroyed : Shape { Void #dtor() { } }
class Generic( Type T ) : Shape { @statc Int make() = 1; }

Void others() {
	Static a; //! error: abstractInstance
	Destroyed b; //! error: abstractInstance
	Generic( Int ) c; //! error: abstractInstance
	Generic( Int ).make(); //! error: noMatchingOverload
}

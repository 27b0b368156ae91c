// 'auto' stands for a whole declared type, and is never a type of its own.

Float64[ auto ] byKey; //! error: cannotInfer
auto[] elements = [ 1 ]; //! error: cannotInfer
List( auto! ) arguments; //! error: cannotInfer
@ctime Type held = auto; //! error: cannotInfer
alias Anything = auto; //! error: cannotInfer

class Derived : auto { } //! error: cannotInfer

Void f() {
	Int called = auto( 1 ); //! error: cannotInfer
	Int!? made = new auto( 1 );
	delete made;
}

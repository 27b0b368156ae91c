// A variadic parameter of a decorator is read as a list.
decorator tags( String names ... );
@tags( "a", "b" ) Int x;
Void main() { writeln( x.#decorator( tags ).names ); } //! line: [a, b]
@tags() Int y;
@ctime Index count = y.#decorator( tags ).names.length;
Void check() { @ctime assert( count == 0 ); }

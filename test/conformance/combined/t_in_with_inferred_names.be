// After 'in', :name is looked up in the enum of what is searched for.

enum Color {
	red, green, blue;
	enum : Set { warm = red | green }
}

Void main() {
	Color color = :green;
	writeln( color in ( :red | :green ), " ", color !in ( :red | :blue ), " ", color in :warm, " ", color !in :warm ); //! line: true true true false
	writeln( color in [ :red, :blue ], " ", color is ( :red | :green ), " ", @ctime Color.blue in :warm ); //! line: false true false
}

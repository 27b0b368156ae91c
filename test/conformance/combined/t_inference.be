// The expected type reaches literals, ranges, selections and names wherever they stand.

enum Color { red, green, blue; enum : Set { warm = red, cold = green | blue } }

class Pen {
	Color! color = :red;
	Flags( Color )! allowed = :red | :blue;

	@static Pen made( Color color ) = Pen( color, :cold );
}

Int64 total( Slice( Int64 ) values ) = values.sum();
UInt8 lastOf( Range( UInt8 ) range ) = range.end;
String name( Color c = :green ) = c.to( String );
Color other( Bool flag ) = select( flag, :red, :blue );

Void main() {
	Pen! pen = :made( :blue );
	writeln( pen.color, " ", pen.allowed, " ", Pen().allowed, " ", name(), " ", other( false ) ); //! line: blue {green, blue} {red, blue} green blue
	pen.allowed -= :green;
	pen.allowed |= :red;
	writeln( pen.allowed, " ", :red in pen.allowed, " ", :blue == pen.color, " ", pen.color in [ :red, :green ] ); //! line: {red, blue} true true false

	Color[] colors = [ :blue, :red ];
	Int[ Color ] weights = [ :red => 1, :blue => 2 ];
	writeln( colors.sorted(), " ", weights[ :blue ], " ", :green !in colors, " ", colors == [ :blue, :red ] ); //! line: [red, blue] 2 true true

	Int bit = 40;
	UInt64 mask = ( 1 << bit ) - 1;
	Int64 wide = 7;
	writeln( mask, " ", 1 << bit, " ", wide | ( 1 << bit ), " ", wide in 0 .. 10, " ", wide in [ 1, 7 ] ); //! line: 1099511627775 256 1099511627783 true true
	writeln( total( [ 1, 2, wide ] ), " ", total( [] ), " ", lastOf( 1 .. 200 ), " ", 2.5 in 0 .. 3 ); //! line: 10 0 200 true

	Int8 small = select( bit > 0, 100, -100 );
	Float64[][] grid = [ [ 1, 2.5 ], [] ];
	auto mixed = [ 1, wide, 3 ];
	writeln( small, " ", grid, " ", mixed.#type.#name, " ", [ 1, 2.5 ] ); //! line: 100 [[1.0, 2.5], []] List(Int64) [1.0, 2.5]

	Slice( String ) words = [ "a" + "b", "c" ];
	Tuple( Int64, Color, String[] ) record( 1, :green, [ "x" ] );
	writeln( words, " ", record ); //! line: [ab, c] (1, green, [x])

	String! a, b;
	a = b = "same";
	Int![ String ] counts;
	Int n = counts[ "k" ] = 3;
	counts[ "k" ] += n;
	counts[ "k" ]++;
	writeln( a, b, " ", counts ); //! line: samesame [k => 7]
}

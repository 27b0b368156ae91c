// Sections 1 to 4 of the reference, rule by rule.

class Meters { Int! value; Int64 #implicitCast( Int64 ) = value; }
class Base { Int tag = 1; }
class Derived : Base { Int extra = 2; }
class Slot { Int!?! target; Int fixed; }
class Triple { Int a; String b; Bool c; }
enum Level : Int8 { low = -1, mid, high = mid + 10 }

Int? same( Int? r ) = r;
Bool isNothing( Pointer p ) = p.isNull;
T? first( @ctime Type T, T? value ) = value;
Int tagOf( Base? b ) = select( b is null, 0, b.tag );

@ctime String #literal( String suffix, String value, Literal kind ) = value + suffix;

Void main() {
	writeln( 1_000 km, " ", 0xF_F z, " ", "a\tb" q, " ", 2 f, " ", 1e3f ); //! line: "1000km 0xFFz a\tbq 2.0 1000.0"
	writeln( Int8.min, " ", UInt16.max, " ", Float32.epsilon, " ", Float64.min < 0, " ", Float32.max, " ", -Float32.infinity ); //! line: -128 65535 1.1920929e-07 true 3.4028235e+38 -inf
	writeln( 0.0 / 0.0, " ", 1.0 / 0, " ", -0.0, " ", 5.5 % 2, " ", Float64.nan.to( Bool ), " ", 0.5.to( Bool ) ); //! line: nan inf -0.0 1.5 true true
	writeln( ( 1 << 200 ) + 1, " ", -( 1 << 127 ), " ", ( -( 1 << 127 ) - 1 ).#type.#identifier ); //! line: 1606938044258990275541962092341162602522202993782792835301377 -170141183460469231731687303715884105728 BigInt
	writeln( 1e40.to( Int128 ) == Int128.max, " ", ( -1.0 ).to( UInt128 ), " ", UInt128.max.to( Float32 ), " ", 300.to( UInt8 ), " ", ( -1 ).to( UInt64 ) ); //! line: true 0 inf 44 18446744073709551615
	writeln( Level.high.to( Int ), " ", ( -1 ).to( Level ), " ", Level.low.to( Bool ), " ", Level.high.to( Float64 ), " ", true.to( Char ).to( Int ), " ", false.to( Level ) ); //! line: 10 low true 10.0 1 mid
	Float32 negative = -0.1;
	Float64 exact = 1 << 70;
	writeln( negative, " ", exact, " ", ( negative * 2 ).#type.#name, " ", ( 2.0 * negative ).#type.#name ); //! line: -0.1 1.1805916207174113e+21 Float32 Float32
	Int8 tiny = -1;
	writeln( tiny >> 9, " ", tiny << tiny, " ", 1 <<< 33, " ", 256 >> tiny, " ", true ^ true, " ", 'b' - 1 ); //! line: -1 -128 2 0 false a

	Meters m( 3 );
	Int64 sum = m + 1;
	writeln( sum, " ", 10 - m, " ", m < sum ); //! line: 4 7 true

	Derived d;
	Derived? none;
	Base sliced = d;
	writeln( tagOf( d ), tagOf( none ), tagOf( null ), sliced.tag, same( null ).isNull, isNothing( none ), isNothing( d.addr ) ); //! line: 1001truetruefalse

	Int! x = 1, y = 2;
	Slot! a( x, 5 ), b( y, 6 );
	a = b;
	a.target = 9;
	writeln( x, y, a.fixed ); //! line: 196
	Int!? r = x;
	Int!? again = first( Int!?, r );
	again = 4;
	writeln( x, " ", r.#type.#name, " ", r.#baseType.#name, " ", r.#data.#type.#name, " ", r.#addr != x.#addr ); //! line: 4 Int32!? Int32 Int32 true

	Int? kept = 5 + x;
	String? part = Triple( 1, "temp", true ).b;
	auto ( number, text ) = Triple( 7, "seven", false );
	auto ( tag, extra ) = d;
	auto! ( p, q ) = [ 1, 2, 3 ];
	p += q;
	writeln( kept, part, number, text, tag, extra, p ); //! line: 9temp7seven123

	auto?! view = x;
	view := y;
	auto!?! writer = x;
	writer := y;
	writer = 3;
	auto owned = new Int( 8 );
	owned += view;
	writeln( owned ); //! line: 11
	delete owned;

	Pointer( Int! )! walk = x.addr;
	Pointer( Int ) frozen = walk;
	walk++;
	walk -= 1;
	writeln( walk == frozen, " ", frozen.data, " ", walk.#type.#name, " ", frozen != null ); //! line: true 4 Pointer(Int32!) true
	Int! table[ 2 ], plain = 3;
	table[ 1 ] = plain;
	writeln( table, Int( 4 ), Int64(), Bool() ); //! line: [0, 3]40false
}

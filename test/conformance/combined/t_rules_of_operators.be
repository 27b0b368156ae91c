// Section 5 of the reference: every operator can be overloaded, and the operands are evaluated as they are written.

class Log {
	String #operator( @ctime Operator op, auto args ... ) if( op != :dispatch && op != :assign ) = op.to( String );
}

class Money {
	Int! cents;
	Money #opBinary( Operator.binPlus, Money other ) = Money( cents + other.cents );
	Money #opBinaryR( Operator.binMult, Int factor ) = Money( cents * factor );
	Money #opBinary( Operator.binMinus, Int n ) = Money( cents - n );
	Bool #opBinary( Operator.binLt, Money? other ) = cents < other.cents;
	Bool #opBinary( Operator.binIs, Int n ) = cents == n;
	Money #opSuffix!( Operator.suffInc ) { cents += 100; return Money( 0 ); }
	Int #operator( Operator.suffNot ) = cents * 2;
	String #opBinary( Operator.binRange, Money other ) = "span";
	String #explicitCast( String ) = "$" + cents.to( String );
}

class Sink {
	Void #operator( Operator.plusAssignR, Int!? target ) { target += 1000; }
}

class Cells {
	Int![ 3 ] items;
	Void #operator!( Operator.bracketsAssign, Int value, Int index ) { items[ index ] = value; }
}

enum Turn {
	left, right;
	Turn #opPrefix( Operator.preNot ) = select( this == :left, :right, :left );
	Int #opBinary( Operator.binPlus, Int n ) = this.to( Int ) + n;
}

Int n( Int v ) { write( v ); return v; }
Money m( Int v ) = Money( n( v ) );
Int bump( Int!? x ) = ++x;

Void main() {
	Log! l;
	writeln( l % 1, " ", 1 >>> l, " ", l && l, " ", l .. 2, " ", l !in 3, " ", l[ 1, 2 ], " ", l(), " ", l?, " ", ~l ); //! line: binMod binRRotR binLogAnd binRange binNotIn brackets funcCall suffRef preTilde
	writeln( l <<= 1, " ", l := 2, " ", l[ 0 ] = 1, " ", --l, " ", l is 1 ); //! line: lSftAssign refAssign bracketsAssign preDec binIs

	writeln( " ", n( 2 ) * m( 3 ), " ", m( 4 ) > m( 5 ), " ", m( 6 ) <= m( 7 ) < m( 8 ) ); //! line: 2345678 $6 false true
	Money! purse( 5 );
	purse += Money( 1 );
	purse--;
	writeln( purse++, " ", purse, " ", purse!, " ", purse is 105, " ", purse !is 105, " ", purse .. purse ); //! line: $0 $105 210 true false span

	Int! total = 1;
	total += Sink();
	Cells! cells;
	cells[ n( 1 ) ] = n( 2 );
	writeln( " ", total, cells.items ); //! line: 12 1001[0, 2, 0]

	Int! x = 1;
	writeln( x + bump( x ) * x, " ", x ); //! line: 5 2
	x += bump( x );
	writeln( x, " ", !Turn.left, " ", Turn.right + 1, " ", Turn.left < Turn.right ); //! line: 5 right 2 true
	writeln( Operator( "x++" ), " ", Operator( "x[args]" ), " ", Operator( "x in y" ), " ", Operator.binLess == Operator.binLt, " ", Operator.refAssign.to( Int ) ); //! line: suffInc brackets binIn true 17
	writeln( Operator.binPlusR is :binaryRight, Operator.plusAssign is :anyAssign, Operator.preInc is :unaryPre, Operator.funcCall is :binary ); //! line: truetruetruefalse
	writeln( x.#operator( Operator.preMinus ), " ", x.#opBinaryR( Operator.binMinus, 7 ), " ", "a".#operator( Operator.binPlus, "b" ), " ", ( 1 => "one" ).value ); //! line: -5 2 ab one
	x.#assign( 9 );
	writeln( x ); //! line: 9
}

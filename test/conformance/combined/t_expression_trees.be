// A parser builds boxed trees with a visitor and errors, at run time and at compile time.
import std.collections;

class EvalError : Error {
	Int pos;
	Void #ctor( String m, Int p ) {
		Error.#ctor( m, 3 );
		pos = p;
	}
}

class Env {
	Float64[ String ]! vars;
	Env!?! parent;
	Float64 get( String? n ) {
		if( n in vars )
			return vars[ n ];
		if( parent is null )
			throw EvalError( "no " + n, 1 );
		return parent.get( n );
	}
}

class Visitor( Type R ) {
	@abstract R num!( Num? n );
	@abstract R bin!( Bin? b );
}

class Expr {
	@abstract Float64 eval( Env!? e );
	@virtual String accept( Visitor( String )!? v ) = "?";
}

class Num : Expr {
	Float64 v;
	Void #ctor( Float64 v ) {
		this.v = v;
	}
	@override Float64 eval( Env!? e ) = v;
	@override String accept( Visitor( String )!? x ) = x.num( this );
}

class Var : Expr {
	String n;
	Void #ctor( String n ) {
		this.n = move( n );
	}
	@override Float64 eval( Env!? e ) = e.get( n );
}

class Bin : Expr {
	Char op;
	Box( Expr ) l, r;
	Void #ctor( Char op, Box( Expr ) l, Box( Expr ) r ) {
		this.op = op;
		this.l = move( l );
		this.r.#ctor( move( r ) );
	}
	@override Float64 eval( Env!? e ) {
		auto a = l.value.eval( e ), b = r.value.eval( e );
		switch( op ) {
			case '+': return a + b;
			case '*': return a * b;
			else: panic( "op" );
		}
	}
	@override String accept( Visitor( String )!? x ) = x.bin( this );
}

class Show : Visitor( String ) {
	Int! n;
	@override String num!( Num? x ) {
		n++;
		return x.v.to( String );
	}
	@override String bin!( Bin? b ) = "({} {} {})".format( b.op, b.l.value.accept( this ), b.r.value.accept( this ) );
}

Box( Expr ) mk( @ctime Type T, auto args ... ) = Box( Expr )( new T( move( args ) ... ) );

class Parser {
	String s;
	Index! i;
	Void #ctor( String s ) {
		this.s = s;
	}
	@property Char c() = select( i < s.length, s[ i ], '\0' );
	Box( Expr ) sum!() {
		auto! l = prod();
		while( c == '+' ) {
			i++;
			l = mk( Bin, '+', move( l ), prod() );
		}
		return l;
	}
	Box( Expr ) prod!() {
		auto! l = atom();
		while( c == '*' ) {
			i++;
			l = mk( Bin, '*', move( l ), atom() );
		}
		return l;
	}
	Box( Expr ) atom!() {
		switch( c ) {
			case ( '0' .. '9' ).inclusive(): return mk( Num, s[ i++ ] - '0' );
			case 'a' .. '{': return mk( Var, s[ i++ ].to( String ) );
			case '(': {
				i++;
				auto e = sum();
				i++;
				return e;
			} else: throw EvalError( "syntax", i.to( Int ) );
		}
	}
}

String work( String src ) {
	Env! g;
	g.vars[ "x" ] = 2;
	Env! l;
	l.parent := g;
	Show! sh;
	try {
		auto e = Parser( src ).sum();
		return e.value.accept( sh ) + "=" + e.value.eval( l ).to( String );
	} except( EvalError e ) {
		return e.message + e.pos.to( String );
	}
}

@ctime Box( Expr ) tree = Parser( "x*(x+1)" ).sum();

Void main() {
	writeln( work( "1+x*(3+4)" ), " ", work( "1+" ), " ", work( "y" ) ); //! line: (+ 1.0 (* ? (+ 3.0 4.0)))=15.0 syntax2 no y1
	writeln( @ctime work( "1+x*(3+4)" ), " ", @ctime work( "1+" ) ); //! line: (+ 1.0 (* ? (+ 3.0 4.0)))=15.0 syntax2
	Env! e;
	e.vars[ "x" ] = 5;
	writeln( tree.value.eval( e ), " ", tree.value is Bin, " ", tree.value.to( Num? ).isNull ); //! line: 30.0 true true
}

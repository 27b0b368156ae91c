/// A small Lisp with closures and big integers. It runs a file, or a built-in tour: `beast run samples/lisp -- FILE`.
module lisp;

import reader;
import values;
import std.io;

class Interpreter {
	Heap! heap;
	Scope!?! globals;

	Void #ctor() {
		globals := heap.open( null );
		foreach( primitive; Primitive.#values )
			globals.names[ spelling( primitive ) ] = heap.keep( new Builtin( primitive ) );
	}

	Void run!( String source ) {
		Reader! reader( heap, source );
		while( reader.hasMore() ) {
			try {
				evaluate( reader.read(), globals );
			} except( LispError error ) {
				writeln( "error: ", error.message );
			}
		}
	}

	Value? evaluate!( Value? expression, Scope!? environment ) {
		if( expression is Name )
			return environment.find( expression.show() );
		Group? form := expression.to( Group? );
		if( form.isNull || form.items.isEmpty )
			return expression;

		switch( form.items[ 0 ].show() ) {
			case "quote":
				return form.operand( 1 );
			case "if":
				return evaluate( form.operand( select( evaluate( form.operand( 1 ), environment ).isTrue(), 2, 3 ) ), environment );
			case "lambda":
				return heap.keep( new Closure( as( Group, form.operand( 1 ) ), form.operand( 2 ), environment ) );
			case "define":
				Value? value := evaluate( form.operand( 2 ), environment );
				environment.names[ as( Name, form.operand( 1 ) ).text ] = value;
				return value;
			else:
				Value?[]! values;
				foreach( item; form.items )
					values.push( evaluate( item, environment ) );
				return apply( values[ 0 ], values[ 1 .. $ ] );
		}
	}

@private:
	Value? apply!( Value? callee, Slice( Value? ) arguments ) {
		if( callee is Builtin )
			return perform( as( Builtin, callee ).primitive, arguments );
		Closure? closure := as( Closure, callee );
		requireCount( arguments, closure.parameters.items.length );
		Scope!? inner := heap.open( closure.environment );
		foreach( i, parameter; closure.parameters.items )
			inner.names[ parameter.show() ] = arguments[ i ];
		return evaluate( closure.body, inner );
	}

	Value? perform!( Primitive primitive, Slice( Value? ) arguments ) {
		if( primitive is :arithmetic ) {
			requireCount( arguments, 2 );
			return heap.keep( new Number( calculate( primitive, as( Number, arguments[ 0 ] ).value, as( Number, arguments[ 1 ] ).value ) ) );
		}
		if( primitive == :list )
			return heap.keep( new Group( arguments.toList() ) );
		if( primitive == :print ) {
			writeln( arguments.map( argument -> argument.show() ).join( ' ' ) );
			return heap.keep( new Group() );
		}

		requireCount( arguments, select( primitive == :cons, 2, 1 ) );
		Value?[]! items = as( Group, arguments[ $ - 1 ] ).items;
		if( primitive == :cons )
			items.insert( 0, arguments[ 0 ] );
		else if( items.isEmpty )
			throw LispError( "the list is empty" );
		else if( primitive == :first )
			return items.first;
		else
			items.removeAt( 0 );
		return heap.keep( new Group( move( items ) ) );
	}
}

BigInt calculate( Primitive primitive, BigInt? a, BigInt? b ) {
	switch( primitive ) {
		case :add: return a + b;
		case :subtract: return a - b;
		case :multiply: return a * b;
		case :less: return ( a < b ).to( Int );
		case :equal: return ( a == b ).to( Int );
		else:
			if( b == 0 )
				throw LispError( "division by zero" );
			return a / b;
	}
}

Void requireCount( Slice( Value? ) arguments, Size wanted ) {
	if( arguments.length != wanted )
		throw LispError( "expected {} arguments, but got {}".format( wanted, arguments.length ) );
}

String tour() = [
	"(define factorial (lambda (n) (if (< n 2) 1 (* n (factorial (- n 1))))))",
	"(print (factorial 25))",
	"(define map (lambda (f xs) (if xs (cons (f (first xs)) (map f (rest xs))) (list))))",
	"(define adder (lambda (n) (lambda (x) (+ x n))))",
	"(print (map (adder 10) (quote (1 2 3))))",
	"(print (/ 1 0)) (print missing) (first 5)"
].join( '\n' );

Void main( String[] args ) {
	Interpreter! interpreter;
	interpreter.run( select( args.isEmpty, tour(), readFile( args[ 0 ] ) ) );
}

//! line: 15511210043330985984000000
//! line: (11 12 13)
//! line: error: division by zero
//! line: error: missing is not defined
//! line: error: 5 is no Group

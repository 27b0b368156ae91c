module values;

class LispError : Error {}

enum Primitive {
	add, subtract, multiply, divide, less, equal, list, cons, first, rest, print;
	enum : Set { arithmetic = add | subtract | multiply | divide | less | equal }
}

String spelling( Primitive primitive ) {
	if( primitive is :arithmetic )
		return "+-*/<="[ primitive.to( Index ) ].to( String );
	return primitive.to( String );
}

class Value {
	@abstract String show();
	@virtual Bool isTrue() = true;
}

class Number : Value {
	BigInt value;

	Void #ctor( BigInt value ) {
		this.value = move( value );
	}

	@override String show() = value.to( String );
	@override Bool isTrue() = value != 0;
}

class Name : Value {
	String text;

	Void #ctor( String text ) {
		this.text = move( text );
	}

	@override String show() = text;
}

class Group : Value {
	Value?[] items;

	Void #ctor() {}

	Void #ctor( Value?[] items ) {
		this.items = move( items );
	}

	Value? operand( Index index ) {
		if( index >= items.length )
			throw LispError( show() + " is too short" );
		return items[ index ];
	}

	@override String show() = "(" + items.map( item -> item.show() ).join( ' ' ) + ")";
	@override Bool isTrue() = !items.isEmpty;
}

class Builtin : Value {
	Primitive primitive = :add;

	Void #ctor( Primitive primitive ) {
		this.primitive = primitive;
	}

	@override String show() = "<" + spelling( primitive ) + ">";
}

class Closure : Value {
	Group? parameters;
	Value? body;
	Scope!? environment;

	Void #ctor( Group? parameters, Value? body, Scope!? environment ) {
		this.parameters.#ctor( parameters );
		this.body.#ctor( body );
		this.environment.#ctor( environment );
	}

	@override String show() = "<lambda " + parameters.show() + ">";
}

/// The value as a `T`, or an error that says what it should have been.
T? as( @ctime Type T, Value? value ) {
	T? result := value.to( T? );
	if( result.isNull )
		throw LispError( value.show() + " is no " + T.#identifier );
	return result;
}

class Scope {
	Scope? outer;
	HashTable( String, Value? )! names;

	Void #ctor( Scope? outer ) {
		this.outer.#ctor( outer );
	}

	Value? find( String? name ) {
		if( name in names )
			return names[ name ];
		if( outer.isNull )
			throw LispError( name + " is not defined" );
		return outer.find( name );
	}
}

/// Owns every value and scope until the interpreter ends, so that they may refer to each other freely.
class Heap {
	Box( Value )[]! values;
	Box( Scope )[]! scopes;

	Value? keep!( Value!? value ) {
		values.push( Box( Value )( value ) );
		return value;
	}

	Scope!? open!( Scope? outer ) {
		Scope!? environment := new Scope( outer );
		scopes.push( Box( Scope )( environment ) );
		return environment;
	}
}

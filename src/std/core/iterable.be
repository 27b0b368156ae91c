/// Functions on anything that `foreach` can visit. Each can be called as a member: `xs.map( f )`.
module std.core.iterable;

/// A list of what a function gives for each element.
auto map( auto? items, auto? transform ) if( #compiles( items.#iterator() ) ) {
	resultListOf( items, transform ).#type! result;
	foreach( item; items )
		result.push( transform( item ) );
	return result;
}

/// A list of the elements that pass a test.
auto filter( auto? items, auto? test ) if( #compiles( items.#iterator() ) ) {
	listOf( items ).#type! result;
	foreach( item; items ) {
		if( test( item ) )
			result.push( item );
	}
	return result;
}

/// Combines the elements from left to right: `combine` takes the total so far, and then an element.
/// A number to start from is widened to the type that `combine` gives.
auto fold( auto? items, auto start, auto? combine ) if( #compiles( items.#iterator() ) ) {
	totalOf( items, start, combine ).#type! total = move( start );
	foreach( item; items )
		total = combine( total, item );
	return total;
}

/// The sum of the elements, of their own type.
auto sum( auto? items ) if( #compiles( items.#iterator() ) ) {
	valueOf( items ).#type! total;
	foreach( item; items )
		total += item;
	return total;
}

/// How many elements pass a test.
Size count( auto? items, auto? test ) if( #compiles( items.#iterator() ) ) {
	Size! total;
	foreach( item; items ) {
		if( test( item ) )
			total++;
	}
	return total;
}

/// Whether every element passes a test. It stops at the first that does not.
Bool allMatch( auto? items, auto? test ) if( #compiles( items.#iterator() ) ) {
	foreach( item; items ) {
		if( !test( item ) )
			return false;
	}
	return true;
}

/// Whether any element passes a test. It stops at the first that does.
Bool anyMatch( auto? items, auto? test ) if( #compiles( items.#iterator() ) ) {
	foreach( item; items ) {
		if( test( item ) )
			return true;
	}
	return false;
}

/// A list of the elements.
auto toList( auto? items ) if( #compiles( items.#iterator() ) ) {
	listOf( items ).#type! result;
	foreach( item; items )
		result.push( item );
	return result;
}

/// A list of the elements in rising order. Equal ones keep their order.
auto sorted( auto? items ) if( #compiles( items.#iterator() ) ) {
	auto! result = toList( items );
	result.sort();
	return result;
}

/// The same, in the order that `less( a, b )` defines.
auto sorted( auto? items, auto? less ) if( #compiles( items.#iterator() ) ) {
	auto! result = toList( items );
	result.sort( less );
	return result;
}

/// The elements as text, with a `String` or `Char` between them.
String join( auto? items, auto? separator ) if( #compiles( items.#iterator() ) ) {
	String! text;
	Bool! isFirst = true;
	foreach( item; items ) {
		if( !isFirst )
			text += separator;
		isFirst = false;
		text.put( item );
	}
	return text;
}

// Only `foreach` knows the type of an element. These are never run: their callers ask for the type of the result.
@private {
	auto listOf( auto? items ) {
		while( true ) {
			foreach( item; items )
				return List( item.#type )();
		}
	}

	auto valueOf( auto? items ) {
		while( true ) {
			foreach( item; items )
				return item;
		}
	}

	auto totalOf( auto? items, auto? start, auto? combine ) {
		@ctime Type Start = start.#data.#type;
		while( true ) {
			foreach( item; items ) {
				@ctime if( Start.#isInteger || Start.#isFloat )
					return select( true, start.#data, combine( start, item ) );
				else
					return move( start.#data );
			}
		}
	}

	auto resultListOf( auto? items, auto? transform ) {
		while( true ) {
			foreach( item; items )
				return List( transform( item ).#type )();
		}
	}
}

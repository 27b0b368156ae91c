// A parametric graph with a nested class, default arguments, and a heap that has a lambda as a parameter.
import std.collections;

class Graph( Type V, Type W = Int ) {
	class Edge {
		V to;
		W w;
	}
	Edge[][ V ]! adj;
	Void link!( V a, V b, W w = 1 ) {
		adj.getOrAdd( a, [] ).push( Edge( b, w ) );
		adj.getOrAdd( b, [] );
	}
	W[ V ] dijkstra( V from ) {
		W[ V ]! dist = [ from => 0 ];
		Set( Tuple( W, V ) )! q;
		q.add( Tuple( W, V )( 0, from ) );
		while( !q.isEmpty ) {
			auto ( d, v ) = q.first;
			q.remove( tuple( d, v ) );
			foreach( e; adj[ v ] )
				if( e.to !in dist || d + e.w < dist[ e.to ] ) {
					dist[ e.to ] = d + e.w;
					q.add( tuple( d + e.w, e.to ) );
				}
		}
		return dist;
	}
	Void dfs( V v, auto visit, Set( V )!? seen = Set( V )() ) {
		if( !seen.add( v ) )
			return;
		visit( v );
		foreach( e; adj[ v ] )
			dfs( e.to, visit, seen );
	}
}

class Heap( Type T, auto less ) {
	T[]! a;
	Void push!( T x ) {
		a += x;
		for( Index i = a.length - 1; i > 0 && less( a[ i ], a[ ( i - 1 ) / 2 ] ); i = ( i - 1 ) / 2 )
			swap( a[ i ], a[ ( i - 1 ) / 2 ] );
	}
}

Void main() {
	Graph( String, Float64 )! g;
	g.link( "a", "b", 2.5 );
	g.link( "b", "c" );
	g.link( "a", "c", 9 );
	writeln( g.dijkstra( "a" ) ); //! line: [a => 0.0, b => 2.5, c => 3.5]
	String! order;
	String!? o := order;
	g.dfs( "a", v -> o += v );
	writeln( order ); //! line: abc
	Heap( Int, ( a, b ) -> a > b )! h;
	h.push( 1 );
	h.push( 5 );
	writeln( h.a ); //! line: [5, 1]
	Graph( Char )! k;
	k.link( 'a', 'b' );
	writeln( k.dijkstra( 'a' ), " ", Graph( Char ).Edge( 'x', 1 ).to ); //! line: [a => 0, b => 1] x
}

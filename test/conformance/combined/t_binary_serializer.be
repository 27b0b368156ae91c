// A binary format that reflection derives from fields and their decorators.

decorator skip();
decorator since( Int version );
decorator varint();
enum Role : UInt8 { guest, user = 5, admin }
class Base { @varint UInt64! id; }
class Address { String! city; UInt16[ 2 ]! zip; }
class User : Base {
	String! name; Role! role = :guest; Address[]! homes; Int8[ String ]! marks;
	@skip Int! cache = 7;
	@since( 2 ) Tuple( Bool, Char )! extra;
	Flags( Role )! may;
	@static Int unused = 3;
}
class Writer {
	Int version; UInt8[]! bytes;
	Void var!( UInt64! n ) { do { bytes.push( ( ( n & 0x7F ) | select( n > 0x7F, 0x80.to( UInt64 ), 0.to( UInt64 ) ) ).to( UInt8 ) ); n >>= 7; } while( n != 0 ); }
	Void put!( auto? v ) {
		alias T = v.#data.#type;
		@ctime if( T.#isInteger ) { @ctime for( Int i = 0; i < T.#instanceSize; i++ ) bytes.push( ( v >> ( 8 * i ) ).to( UInt8 ) ); }
		else @ctime if( T == Bool || T == Char || T.#isEnum ) put( v.to( UInt8 ) );
		else @ctime if( T == String ) { var( v.length.to( UInt64 ) ); foreach( b; v.bytes ) put( b ); }
		else @ctime if( T is List || T is Array ) { @ctime if( T is List ) var( v.length.to( UInt64 ) ); foreach( x; v ) put( x ); }
		else @ctime if( T is HashTable ) { put( v.keys ); put( v.values ); }
		else @ctime if( T is Flags ) put( v.toList() );
		else @ctime if( T is Tuple ) { @ctime foreach( x; v ) put( x ); }
		else {
			@ctime foreach( B; T.#bases ) { B? b := v; put( b ); }
			@ctime foreach( f; T.#fields ) {
				@ctime if( f.#has( skip ) ) continue;
				@ctime if( f.#has( since ) ) if( version < f.#decorator( since ).version ) continue;
				@ctime if( f.#has( varint ) ) var( v.#member( f.identifier ) ); else put( v.#member( f.identifier ) );
			}
		}
	}
}
class Reader {
	Int version; Slice( UInt8 )! rest;
	UInt8 byte!() { if( rest.length == 0 ) throw IoError( "eof" ); auto b = rest[ 0 ]; rest = rest[ 1 .. $ ]; return b; }
	UInt64 var!() { UInt64! n; for( Int s = 0;; s += 7 ) { auto b = byte(); n |= ( b & 0x7F ).to( UInt64 ) << s; if( b < 0x80 ) return n; } }
	T get!( @ctime Type T ) if( T.#isInteger ) { T! n; @ctime foreach( i; 0 .. T.#instanceSize ) n |= byte().to( T ) << ( 8 * i ); return n; }
	T get!( @ctime Type T ) if( T == Bool || T == Char || T.#isEnum ) = byte().to( T );
	String get!( String ) { String! s; foreach( _; 0 .. var() ) s += get( Char ); return s; }
	T get!( @ctime Type T ) if( T is List ) { T! r; foreach( _; 0 .. var() ) r.push( get( T.#arguments[ 0 ] ) ); return r; }
	T get!( @ctime Type T ) if( T is Array ) { T! r; foreach( auto!? x; r ) x = get( T.#arguments[ 0 ] ); return r; }
	T get!( @ctime Type T ) if( T is Flags ) { T! r; foreach( x; get( List( T.#arguments[ 0 ] ) ) ) r |= x; return r; }
	T get!( @ctime Type T ) if( T is Tuple ) { T! r; @ctime foreach( i, E; T.#arguments ) r[ i ] = get( E ); return r; }
	T get!( @ctime Type T ) if( T is HashTable ) { T! r; auto ks = get( T.#arguments[ 0 ][] ); foreach( i, v; get( List( T.#arguments[ 1 ] ) ) ) r[ ks[ i ] ] = v; return r; }
	T get!( @ctime Type T ) if( T == User || T == Address ) { T! r; fill( T, r ); return r; }
	Void fill!( @ctime Type T, T!? r ) {
		@ctime foreach( B; T.#bases ) fill( B, r );
		@ctime foreach( f; T.#fields.filter( f -> !f.#has( skip ) ) ) {
			@ctime if( f.#has( since ) ) if( version < f.#decorator( since ).version ) continue;
			@ctime if( f.#has( varint ) ) r.#member( f.identifier ) = var(); else r.#member( f.identifier ) = get( f.type );
		}
	}
}
Void main() {
	User! u; u.id = 300; u.name = "Al"; u.role = :admin; u.homes = [ Address( "X", [ 1, 258 ] ) ]; u.marks[ "m" ] = -1; u.cache = 1; u.extra = tuple( true, 'z' ); u.may = :guest | :admin;
	foreach( version; [ 1, 2 ] ) {
		Writer! w = Writer( version, [] );
		w.put( u );
		writeln( w.bytes.map( b -> "{:02x}".format( b ) ).join( "" ) );
		auto b = Reader( version, w.bytes ).get( User );
		writeln( b.id, b.name, b.role, b.homes[ 0 ].zip, b.marks, b.cache, b.extra[ 0 ], b.may );
	}
	//! line: ac0202416c060101580100020101016d01ff020006
	//! line: 300Aladmin[1, 258][m => -1]7false{guest, admin}
	//! line: ac0202416c060101580100020101016d01ff017a020006
	//! line: 300Aladmin[1, 258][m => -1]7true{guest, admin}
}

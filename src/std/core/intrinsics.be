/// What only a back end can do. Text is a pointer to UTF-8 and a length.
module std.core.intrinsics;

@internal @intrinsic {
	@pure {
		Pointer allocate( Int64 size );
		Pointer reallocate( Pointer memory, Int64 size );
		Void free( Pointer memory );
		Void copyMemory( Pointer target, Pointer source, Int64 size );
		Void fillMemory( Pointer target, UInt8 value, Int64 size );
		Int32 compareMemory( Pointer left, Pointer right, Int64 size );
		@noReturn Void panic( Pointer message, Int64 length );
		@noReturn Void failAssertion( Pointer message, Int64 length );

		Int64 shortestDigits( Float64 value, Bool isSingle, Pointer buffer );
		Int64 fixedDigits( Float64 value, Int32 decimals, Pointer buffer, Int64 capacity );
		Float64 parseFloat( Pointer text, Int64 length, Bool isSingle );
		Float64 sqrt( Float64 x );
		Float64 exp( Float64 x );
		Float64 log( Float64 x );
		Float64 sin( Float64 x );
		Float64 cos( Float64 x );
		Float64 tan( Float64 x );
		Float64 floor( Float64 x );
		Float64 ceil( Float64 x );
		Float64 pow( Float64 x, Float64 y );
		Float64 atan2( Float64 y, Float64 x );
	}

	Bool write( Int64 handle, Pointer bytes, Int64 size );
	Void print( Pointer bytes, Int64 size );
	Int64 read( Int64 handle, Pointer buffer, Int64 capacity );
	Int64 open( Pointer path, Int64 length, Int32 mode );
	Bool close( Int64 handle );
	Bool removeFile( Pointer path, Int64 length );
	Bool fileExists( Pointer path, Int64 length );
	Int64 lastFailure( Pointer buffer, Int64 capacity );
	Int64 environment( Pointer name, Int64 length, Pointer buffer, Int64 capacity );
	Int64 argumentCount();
	Int64 argument( Int64 index, Pointer buffer, Int64 capacity );
	Float64 seconds();
	@noReturn Void exit( Int32 code );
}

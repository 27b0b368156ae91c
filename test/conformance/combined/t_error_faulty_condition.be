// What a faulty condition might have declared is not reported.
@ctime if( nope ) { Int picked; } //! error: unknownIdentifier
class C { @ctime if( nope2 ) { Int field; } } //! error: unknownIdentifier
Int f( C c ) = picked + c.field;

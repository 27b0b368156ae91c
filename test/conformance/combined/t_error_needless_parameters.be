// Parameters that nothing could pass.
class A { Void #dtor( Int x ) {} } //! error: invalidDeclaration
class B { @property Int two( Int a, Int b ) = 1; } //! error: invalidDeclaration

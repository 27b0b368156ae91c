module app;
// C has one name for a function, whatever its module and parameters.

import other;

@export Int twice( Int x ) = x * 2;
@export Int64 twice( Int64 x ) = x * 2; //! error: duplicateDeclaration
@export Int version() = 1;

Void main() {}

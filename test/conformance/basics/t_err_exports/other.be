module other;

@export Int version() = 2; //! error: duplicateDeclaration

Int twice( Bool x ) = 0;

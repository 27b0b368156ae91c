// Decorators that only a class gives a meaning.
@virtual Void h() {} //! error: invalidDecoration
@protected Int o; //! error: invalidDecoration

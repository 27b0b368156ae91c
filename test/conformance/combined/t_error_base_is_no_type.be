// A base that is no type at all.
Int number = 3;
Void helper() { }
class A : number { } //! error: invalidBase
class B : helper { } //! error: invalidBase
class C : 3 { } //! error: invalidBase
Void main() { }

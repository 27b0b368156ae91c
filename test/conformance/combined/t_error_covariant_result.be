// A result that is not at the base's address cannot override.
class A { Int x; @virtual A? me() = this; } class M { Int y; } class B : M, A { @override B? me() = this; } //! error: invalidOverride

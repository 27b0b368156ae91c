// An override's result must be the promised class, or hold it as a base that is not virtual, and be as mutable.

class A { Int x; @virtual A? me() = this; @virtual A!? mine!() = this; }
class Other { Int y; }

class Unrelated : A { @override Other? me() = null; } //! error: invalidOverride
class Constant : A { @override Constant? mine!() = this; } //! error: invalidOverride
class Linked : @virtual A { @override Linked? me() = this; } //! error: invalidOverride

// An inferred result of 'new' is the reference.
class N { Int! v; }
auto make( Int v ) = new N( v );
Void main() { auto f = () -> new N(); writeln( make( 1 ).#type, " ", f().#type ); } //! line: N!? N!?

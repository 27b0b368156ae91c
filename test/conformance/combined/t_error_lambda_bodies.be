// A faulty lambda is reported once, whatever is expected of it.
Void f() {
 Function( Int, Int ) a = x -> nope; //! error: unknownIdentifier
 Function( Int, Int ) b = x -> { if( x > 0 ) return 1; return "s"; }; //! error: noMatchingOverload
 Function( Int, Int ) c = x -> "s"; //! error: noMatchingOverload
 Function( Int, Int ) d = ( Int x ) -> { writeln( x ); }; //! error: noMatchingOverload
 auto e = ( Int x ) -> nope2; //! error: unknownIdentifier
 ( Int x ) -> nope3; //! error: unknownIdentifier
}

// References to an abstract class stay references.
class S { @abstract Int a(); } class Q : S { @override Int a() = 4; }
Void main() { Q q; S? x := q; auto xs = [ x, x ]; writeln( xs.map( s -> s.a() ).sum(), xs.fold( 0, ( t, s ) -> t + s.a() ) ); //! line: 88
 S?[]! ys = [ q, x ]; ys.sort( ( l, r ) -> l.a() < r.a() ); writeln( ys.sorted( ( l, r ) -> l.a() > r.a() ).length, ys.anyMatch( s -> s is Q ) ); //! line: 2true
}

using static Beast.Tests.Programs;

namespace Beast.Tests;

/// <summary>Each object that is constructed is destroyed exactly once, on every way out of every statement.</summary>
public sealed class LifetimeTests
{
    /// <summary>An object owns heap memory, so the engine notices a second destruction, and a missing one as a leak.</summary>
    private const string Tracked = """
        Int! live;
        class Item {
            Int!? cell;
            Void #ctor() { cell := new Int( 1 ); live++; }
            Void #ctor( This? other ) { cell := new Int( other.cell ); live++; }
            Void #dtor() { delete cell; live--; }
            Bool yes() = cell == 1;
            Int one() = cell;
            Int[] #explicitCast( Int[] ) = [ 1, 2 ];
        }
        Bool take( Item a, Bool b, Item c ) = b;
        Bool fail() { throw Error(); }

        """;

    private static readonly string[] Statements =
    [
        "{ Item a; EXIT }",
        "if( Item().yes() && Item().yes() ) { Item a; EXIT }",
        "if( !( Item c = Item() ).yes() ) { } else if( Item().yes() ) { Item a; EXIT }",
        "while( ( Item c = Item() ).yes() && rounds++ < 2 ) { Item a; EXIT } else { Item b; }",
        "while( !Item().yes() ) { } else { Item a; EXIT }",
        "do { Item a; EXIT } while( Item().yes() && rounds++ < 2 );",
        "for( Item c; Item().yes() && rounds++ < 2; Item().yes() ) { Item a; EXIT }",
        "foreach( Item c; [ Item(), Item() ] ) { Item a; EXIT }",
        "foreach( i, n; Item().to( Int[] ) ) { Item a; EXIT }",
        "switch( Item().one() ) { case 1: Item a; EXIT else: Item b; }",
        "try { Item a; EXIT } except( KeyError e ) { Item b; } finally { Item c; }",
        "try { Item a; throw KeyError(); } except( KeyError e ) { Item b; EXIT } finally { Item c; }",
        "@ctime foreach( i; 0 .. 2 ) { Item a; EXIT }",
        "{ Item! a; if( rounds++ == 0 ) take( move( a ), true, Item() ); EXIT }",
        "{ Item? held = Item(); auto ( x, y ) = tuple( Item(), held ); auto f = () -> x.one(); EXIT }",
    ];

    private static readonly string[] Exits =
    [
        "",
        "break;",
        "continue;",
        "break outer;",
        "continue outer;",
        "return Item();",
        "return first;",
        "throw Error();",
        "take( Item(), fail(), Item() );",
        "Item[ 2 ] pair = [ Item(), select( fail(), Item(), first ) ];",
        "if( Item().yes() && take( first, true, Item() ) ) return given;",
    ];

    public static TheoryData<string> Inner => [.. Statements];

    [Theory]
    [MemberData(nameof(Inner))]
    public void EveryWayOutDestroysEachObjectOnce(string inner)
    {
        var bodies = (
            from outer in Statements
            from exit in Exits
            select Rename(outer).Replace("EXIT", inner.Replace("EXIT", exit))).ToList();
        var functions = Repeat(bodies.Count, i =>
            $"Item f{i}( Item given ) {{ Item first; Int! rounds; @label( outer ) foreach( pass; 0 .. 2 ) {{ Item each; {bodies[i]} }} return Item(); }}\n"
        );
        var calls = Repeat(bodies.Count, i => $"try {{ f{i}( Item() ); }} except {{ }} write( live );\n");
        Assert.Equal(new string('0', bodies.Count), Output($"{Tracked}{functions}Void main() {{ {calls} }}"));
    }

    private static string Rename(string statement) =>
        statement.Replace("Item a;", "Item o;").Replace("Item! a;", "Item! o;").Replace("move( a )", "move( o )");
}

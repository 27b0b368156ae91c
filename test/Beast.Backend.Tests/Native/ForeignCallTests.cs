using System.Text;

namespace Beast.Backend.Tests;

/// <summary>Calls to a project's own C code give the same on both tiers of the engine as natively.</summary>
public sealed class ForeignCallTests
{
    private const string NodesInC = """
        #include <stdlib.h>
        typedef struct Node { struct Node *next; int value; } Node;
        static Node *kept;
        Node *make(void) { return calloc(1, sizeof(Node)); }
        void chain(Node *a, Node *b) { a->next = b; }
        void keep(Node *node) { kept = node; }
        int total(Node *node) { return node ? node->value + total(node->next) : 0; }
        int totalKept(void) { return total(kept); }
        int totalOfCopy(Node node) { return total(&node); }
        """;

    private const string NodesInBeast = """
        class Node { Node!?! next; Int! value; }
        @extern {
            Node!? make();
            Void chain( Node!? a, Node!? b );
            Void keep( Node? node );
            Int total( Node? node );
            Int totalKept();
            Int totalOfCopy( Node node );
        }
        Void main() {
            Node! a, b, c;
            a.value = 1;
            b.value = 20;
            c.value = 300;
        """;

    [NativeTheory]
    [InlineData("keep( a ); a.next := b; b.next := c; write( totalKept(), a.next.next.addr == c.addr );", "321true")]
    [InlineData("a.next := b; keep( a ); Node! d; d.next := c; b = d; write( totalKept() );", "301")]
    [InlineData("b.next := c; chain( a, b ); write( total( a ), a.next.next.value );", "321300")]
    [InlineData("b.next := c; Node!? m := make(); m.next := b; write( total( m ) );", "320")]
    [InlineData("a.next := b; b.next := c; Node!? m := make(); m = a; write( total( m ), m.next.value );", "32120")]
    [InlineData("a.next := b; b.next := c; write( totalOfCopy( a ) );", "321")]
    [InlineData("keep( a ); foreach( i; 0 .. 3000 ) { a.next := new Node(); a.next.value = totalKept(); delete a.next; } write( 1 );", "1")]
    public void CFollowsPointersThroughBeastMemory(string statements, string expected) =>
        AssertPrints(expected, NodesInC, $"{NodesInBeast} {statements} }}");

    [NativeFact]
    public void AnObjectWithAWideIntegerIsAlignedOnTheStack() => AssertPrints(
        "42 43 44",
        """
        typedef struct { signed char tag; __int128 value; } Wide;
        typedef struct { long a, b, c; } Three;
        typedef struct { float x; int n; double y; } Mixed;
        Wide afterResult(long a, long b, long c, long d, long e, long f, Wide w) { w.value += a + b + c + d + e + f; return w; }
        long afterObject(Three t, Wide w, long n) { return t.c + (long)w.value + n; }
        long afterRegisters(Mixed m, Wide w) { return m.n + (long)w.value; }
        """,
        """
        class Wide { Int8 tag; Int128 value; }
        class Three { Int64 a, b, c; }
        class Mixed { Float32 x; Int n; Float64 y; }
        @extern Wide afterResult( Int64 a, Int64 b, Int64 c, Int64 d, Int64 e, Int64 f, Wide w );
        @extern Int64 afterObject( Three t, Wide w, Int64 n );
        @extern Int64 afterRegisters( Mixed m, Wide w );
        Void main() {
            Wide w( 1, 40 );
            write( afterResult( 0, 0, 0, 0, 0, 2, w ).value, " ", afterObject( Three( 0, 0, 2 ), w, 1 ), " " );
            write( afterRegisters( Mixed( 0, 4, 0 ), w ) );
        }
        """);

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void AVariadicFunctionGetsFloats(NativeLanguage language) => Assert.Equal(
        "1.25",
        Backends.Run(
            Source.Compile("""@extern Int printf( Pointer f, Float64 x ); Void main() { printf( "%g".cString, 1.25 ); }"""),
            language).Text);

    [NativeFact]
    public void ASharedLibraryMayBeAmongTheObjects()
    {
        using var scratch = new Scratch();
        scratch.Write("own.c", "int seven(void) { return 7; }");
        Tools.Succeed(scratch.Folder, [.. Tools.C, "-shared", "-fPIC", "own.c", "-o", "own.so"]);
        AssertPrints("7", scratch, "own.so", "@extern Int seven(); Void main() { write( seven() ); }");
    }

    private static void AssertPrints(string expected, string c, string beast)
    {
        using var scratch = new Scratch();
        scratch.Write("own.c", c);
        AssertPrints(expected, scratch, "own.c", beast);
    }

    private static void AssertPrints(string expected, Scratch scratch, string linked, string beast)
    {
        scratch.Write("beast.json", $$"""{ "objects": [ "{{linked}}" ] }""");
        scratch.Write("test.be", beast);
        var program = Source.Open(scratch.Folder);
        Assert.All(Enum.GetValues<NativeLanguage>(), language => Assert.Equal(expected, Backends.Run(program, language).Text));

        var objects = new NativeBuilder().LinkObjects(program, scratch["work"]);
        foreach (var tier in (ExecutionTier[])[ExecutionTier.Interpreter, ExecutionTier.Compiled])
        {
            using var output = new MemoryStream();
            var code = Engine.Run(program, new EngineOptions { Output = output, NativeLibraries = [objects.OutputPath], Tier = tier });
            Assert.Equal((0, expected), (code, Encoding.UTF8.GetString(output.ToArray())));
        }
    }
}

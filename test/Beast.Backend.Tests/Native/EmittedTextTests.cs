using Beast.Semantics;

namespace Beast.Backend.Tests;

public sealed class EmittedTextTests
{
    private const string CannotThrow = """
        class Guard {
            Int level;
            Void #dtor() { print( level > 0 ); }
        }
        Int twice( Int n ) {
            Guard guard( n );
            return n * 2;
        }
        Int main() {
            Int! total = 0;
            for( Int i = 0; i < 3; i++ ) {
                try { total += twice( i ); } except { total = -1; }
            }
            return total;
        }
        """;

    [Fact]
    public void AProgramThatCannotThrowHasNoErrorChecks()
    {
        var text = Emit(CannotThrow);
        Assert.DoesNotContain("beast_error", text, StringComparison.Ordinal);
        Snapshot.Match("test/Beast.Backend.Tests/Native/CannotThrow.c", text);
    }

    [Fact]
    public void OnlyCallsThatCanThrowAreChecked()
    {
        var lines = Emit("""
            Void safe() {}
            Void risky( Bool fails ) { if( fails ) throw Error(); }
            Void main() { safe(); risky( false ); safe(); }
            """).Split('\n').Select(line => line.Trim()).ToList();
        Assert.StartsWith("if (beast_error)", lines[lines.IndexOf("test__risky(false);") + 1], StringComparison.Ordinal);
        Assert.Equal("test__risky(false);", lines[lines.IndexOf("test__safe();") + 1]);
    }

    [Theory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void TheTextIsTheSameEveryTime(NativeLanguage language)
    {
        Assert.Equal<EmittedFile>(
            Backends.EmitterOf(language).Emit(Source.Sample("lisp")),
            Backends.EmitterOf(language).Emit(Source.Sample("lisp")));
    }

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void NamesTextAndPathsStayWhatTheyAre(NativeLanguage language)
    {
        var program = Source.Compile(
            """
            enum errno { EOF, NULL, int, linux }
            class FILE { Int! stdin, class_, int, INT32_MAX, _, __x, FILE_; errno unix = :linux; }
            @extern Int32 toupper( Int32 c );
            @extern Size strlen( Pointer( UInt8 ) text );
            @extern( "labs" ) Int64 magnitude( Int64 n );
            Int! beast_error = 1;
            Int printf( Int int32_t, Int beast_site, Int toupper_, Int namespace ) = int32_t + beast_site + toupper_ + namespace;
            Void main() {
                FILE! t1;
                t1.int = 2;
                t1.class_ = printf( 1, 2, 3, beast_error );
                Int labs = toupper( 97 ); Float64! fmod = 7.5; fmod %= 2.0;
                writeln( t1.int, t1.class_, t1.unix, fmod, labs, strlen( "abc".cString ), magnitude( -4 ), " */ ??/ %s \" \\ \0 \x017" );
                assert( t1.int == 0, "%n" );
            }
            """,
            path: "odd */ ??/ \"%s\\/time.be");
        var expected = new Execution(
            70,
            "27linux1.56534 */ ??/ %s \" \\ \0 \u00017\n",
            "odd */ ??/ \"%s\\/time.be:14: assertion failed: %n\n");
        Assert.Equal(expected, Execution.OnEngine(program));
        Assert.Equal(expected, Backends.Run(program, language));
    }

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void HundredsOfCleanupsUnwindInOrder(NativeLanguage language)
    {
        var locals = string.Concat(Enumerable.Range(0, 300).Select(i => $"Noisy v{i} = make( {i} );\n"));
        var program = Source.Compile($$"""
            class Noisy { Int id; Void #dtor() { write( id, " " ); } }
            Noisy make( Int id ) { if( id == 290 ) throw Error(); return Noisy( id ); }
            Void main() { try { {{locals}} } except { write( "caught" ); } }
            """);
        Assert.Equal(
            string.Concat(Enumerable.Range(0, 290).Reverse().Select(i => $"{i} ")) + "caught",
            Backends.Run(program, language, "").Text);
    }

    private static string Emit(string source) =>
        new CEmitter(new NativeEmitOptions { SingleUnit = true, LineDirectives = false }).Emit(Source.Compile(source))[0].Text;
}

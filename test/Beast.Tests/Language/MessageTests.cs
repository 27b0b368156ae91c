namespace Beast.Tests;

/// <summary>The few snapshots that pin wording; all other tests match ids.</summary>
public sealed class MessageTests
{
    [Fact]
    public Task NamesAndTypes() => Messages("""
        class Point { Int! x; Int y; Void shift() { x += 1; } }
        enum Color { red, green }
        Void pad( String text, Int width = 8 ) { }
        Void pad( Color.red ) { }
        Void f( Point? p, Int count, Int64 wide ) {
            writeln( cuont, sqrt( 2.0 ), p.z );
            int n = 1;
            Int b = true;
            Int narrow = wide;
            Color c = :gren;
            count = 2;
            p.x = 1;
            Point().y = 2;
            pad( 1 );
            auto sum = count + 1.to( UInt32 );
            auto g = x => 1;
            if( count ) { }
        }
        """);

    [Fact]
    public void EqualLinesOfCompileTimeOutputAreAllShown() =>
        Assert.Equal(
            ["again", "again", "again"],
            Programs
                .Library("Void f() { @ctime foreach( i; 0 .. 3 ) @ctime writeln( \"again\" ); }")
                .GetDiagnostics()
                .Select(found => found.GetMessage()));

    [Fact]
    public Task CallsAndInstances() => Messages("""
        Int divide( Int a, Int b ) = a / b;
        Int down( Int n ) = select( n == 0, divide( 1, n ), down( n - 1 ) );
        @ctime Int deep = down( 40 );
        Int64 size( auto x, @ctime Int scale ) = x.length * scale;
        Int64 both( auto x ) = size( x, 2 );
        Int64 sizes() = both( 1 ) + both( true );
        class Opaque { }
        Void show() = writeln( [ Opaque() ] );
        Int! counter;
        Int tick() = counter++;
        Int indirect() = tick();
        @pure Int promised() = indirect();
        @ctime Int first = second;
        @ctime Int second = first;
        """);

    private static SettingsTask Messages(string source) =>
        Verify(
            string.Join(
                "\n",
                Programs
                    .Library(source)
                    .GetDiagnostics()
                    .Select(diagnostic =>
                        diagnostic
                        + string.Concat(
                            diagnostic.Notes.Select(note =>
                                $"\n  {(note.Location.SourceTree is { FilePath: "test.be" } ? $"line {note.Location.GetLineSpan().Start.Line + 1}: " : "")}{note.Message}"
                            ))
                        + string.Concat(diagnostic.Fixes.Select(fix => $"\n  fix: {fix.Title}")))));
}

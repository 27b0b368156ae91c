using Beast.Semantics.Declarations;
using Beast.Semantics.Model;

namespace Beast.Tests;

/// <summary>The compiler takes the library on trust, so these tests hold the two together.</summary>
public sealed class LibraryTests
{
    [Fact]
    public void TheWholeLibraryChecks()
    {
        var imports = string.Concat(StandardLibrary.ModuleNames.Select(name => $"import {name};"));
        Assert.Empty(StandardLibrary.ModuleNames.SelectMany(name => StandardLibrary.Find(name)!.Tree.GetDiagnostics()));
        Assert.Empty(
            Programs.Compile(imports, new CompilationOptions { OutputKind = OutputKind.Library, ChecksLibrary = true }).GetDiagnostics());
    }

    [Fact]
    public void TheOperatorEnumsAgree() => Assert.Equal(
        string.Join(", ", Enum.GetNames<Operator>()).ToUpperInvariant(),
        Programs.Output("Void main() { write( Operator.#values.join( \", \" ).replace( \"_\", \"\" ).toUpper() ); }"));
}

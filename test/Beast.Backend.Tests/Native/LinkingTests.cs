using Beast.Semantics;
using Beast.Syntax;

namespace Beast.Backend.Tests;

/// <summary>Libraries and their headers, among other libraries and the standard headers.</summary>
public sealed class LinkingTests : IDisposable
{
    private const string Common = """
        enum Turn { left, right }
        class Point { Int x; Turn turn; }
        Int! calls;
        Int counted( Int x ) {
            if( x < 0 )
                throw Error();
            return x + ++calls;
        }
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [NativeTheory]
    [InlineData(NativeLanguage.C, "h")]
    [InlineData(NativeLanguage.Cpp, "h")]
    [InlineData(NativeLanguage.Cpp, "hpp")]
    public void TwoLibrariesWithAModuleInCommonGoIntoOneProgram(NativeLanguage language, string header)
    {
        foreach (var name in (string[])["one", "two"])
        {
            var export = $$"""@export Int {{name}}Of( Point p ) { try { write( counted( p.x ), " " ); } except { } return 0; }""";
            Build(language, name, ("common.be", Common), ($"{name}.be", "import common; " + export));
        }
        var opening = header == "hpp" ? "using namespace one; using namespace two;" : "";
        var calls = "oneOf({10, {}}); twoOf({-1, {}}); twoOf({20, {}}); oneOf({10, {}});";
        Assert.Equal("11 21 12 ", Call(calls, opening, header, "one", "two"));
    }

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void AnExportMayBeNamedAsAKeywordOrAStandardFunction(NativeLanguage language)
    {
        Build(language, "one", ("one.be", """
            enum int32 { t }
            @export Void register( int32 a, Int b ) = write( a, b );
            @export Void explicit() = write( "e" );
            """));
        Assert.Equal("t1e", Call("register_(int32_t_, 1); explicit_();", "", "h", "one"));
        Assert.Equal("3", Backends.Run(Source.Compile("@export Int tan( Int x ) = x; Void main() { write( tan( 3 ) ); }"), language).Text);
    }

    [NativeFact]
    public void ExportsKeepTheirUnderscoresInCpp()
    {
        Build(NativeLanguage.Cpp, "one", ("one.be", "@export { Void f() = write( 1 ); Void _f() = write( 2 ); Void f_() = write( 3 ); }"));
        Assert.Equal("123", Call("one::f(); one::_f(); one::f_();", "", "hpp", "one"));
    }

    [NativeTheory]
    [InlineData("time")]
    [InlineData("random_data")]
    [InlineData("fd_set")]
    public void AModuleMayBeNamedAsSomethingInAStandardHeader(string module)
    {
        var program = Source.Compile(
            """
            import std.system;
            class Clock { Float64 start = seconds(); }
            Bool runs( Clock? clock ) = seconds() >= clock.start;
            Void main() { write( runs( Clock() ) ); }
            """,
            path: module + ".be");
        Assert.Equal("true", Backends.Run(program, NativeLanguage.Cpp, flags: "").Text);
    }

    private void Build(NativeLanguage language, string name, params (string Path, string Text)[] files)
    {
        var trees = files.Select(file => SyntaxTree.ParseText(file.Text, file.Path));
        var program = Compilation.Create(name, [.. trees], new CompilationOptions { OutputKind = OutputKind.Library }).Lower();
        var result = Backends.BuilderOf(language).Build(program, _scratch[$"lib{name}.a"], _scratch[name]);
        Assert.True(result.Status == NativeBuildStatus.Succeeded, result.Message);
    }

    private string Call(string statements, string opening, string header, params string[] libraries)
    {
        var includes = string.Concat(libraries.Select(name => $"#include \"{name}.{header}\"\n"));
        _scratch.Write("caller.cpp", $"{includes}{opening}\nint main() {{ {statements} }}\n");
        Tools.Succeed(
            _scratch.Folder,
            [.. Tools.Cpp, "-std=c++17", "caller.cpp", .. libraries.Select(name => $"lib{name}.a"), "-o", "caller"]);
        return Tools.Succeed(_scratch.Folder, _scratch["caller"]);
    }
}

using System.Text.Json;
using Beast.Emit.C.Driver;
using Beast.Semantics;

namespace Beast.Backend.Tests;

public sealed class BuilderTests : IDisposable
{
    private const string Geometry = """
        enum Turn : UInt8 { left, right }
        class Point { Float64! x, y; }
        String! log = "ready";
        @export Point rotate( Point p, Turn turn ) = select( turn == :left, Point( -p.y, p.x ), Point( p.y, -p.x ) );
        @export Void stretch( Point!? p, Int factor ) {
            if( factor == 0 )
                throw RangeError( "zero", 7 );
            p.x *= factor;
            log += '!';
        }
        @export Size logged() = log.length;
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void ACProgramCallsALibraryAndAnErrorTraps(NativeLanguage language)
    {
        BuildLibrary(language);
        _scratch.Write("caller.c", """
            #include <stdio.h>
            #include "test.h"
            int main(void) {
                Point p = rotate((Point){1, 2}, Turn_left);
                stretch(&p, 3);
                printf("%g %g %d\n", p.x, p.y, (int)logged());
                stretch(&p, 0);
                puts("not reached");
            }
            """);
        Tools.Succeed(_scratch.Folder, [.. Tools.C, "-std=c11", .. Backends.Warnings.Split(' '), "-c", "caller.c"]);
        Tools.Succeed(
            _scratch.Folder,
            [.. language == NativeLanguage.C ? Tools.C : Tools.Cpp, "caller.o", "libtest.a", "-lm", "-o", "caller"]);
        Assert.Equal(
            new Execution(70, "-6 1 6\n", "an error cannot leave through a C caller: RangeError: zero\n"),
            Tools.Run(_scratch.Folder, [_scratch["caller"]]));
    }

    [NativeFact]
    public void ACppProgramCallsALibraryAndCatchesItsError()
    {
        BuildLibrary(NativeLanguage.Cpp);
        _scratch.Write("caller.cpp", """
            #include <cstdio>
            #include "test.hpp"
            int main() {
                geometry::Point p = geometry::rotate({1, 2}, geometry::Turn::right);
                try {
                    geometry::stretch(&p, 0);
                } catch (const beast::Error &error) {
                    std::printf("%g %g %s %d", p.x, p.y, error.what(), error.code);
                }
            }
            """);
        Tools.Succeed(
            _scratch.Folder,
            [.. Tools.Cpp, "-std=c++17", .. Backends.Warnings.Split(' '), "caller.cpp", "libtest.a", "-o", "caller"]);
        Assert.Equal("2 -1 RangeError: zero 7", Tools.Succeed(_scratch.Folder, _scratch["caller"]));
    }

    [NativeTheory("ninja")]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void NinjaBuildsTheEmittedFolder(NativeLanguage language)
    {
        var program = Source.Sample("lisp");
        foreach (var file in Backends.BuilderOf(language, "'-DODD=$a b'").EmitProject(program, _scratch.Folder))
            _scratch.Write(file.Path, file.Text);
        Tools.Succeed(_scratch.Folder, "ninja");
        Assert.Equal(Execution.OnEngine(program).Text, Tools.Succeed(_scratch.Folder, _scratch["lisp"]));
        using var commands = JsonDocument.Parse(File.ReadAllText(_scratch["compile_commands.json"]));
        Assert.Equal(
            4,
            commands.RootElement.EnumerateArray().Count(entry => File.Exists(_scratch[entry.GetProperty("output").GetString()!])));
    }

    [NativeFact]
    public void AnEditToOneBodyCompilesOneFile()
    {
        var folder = Directory.CreateDirectory(_scratch["app"]).FullName;
        for (var i = 0; i < 8; i++)
            _scratch.Write($"app/m{i}.be", $"import m{i + 1};\nInt f{i}() {{ return f{i + 1}() + \"ab\".length.to( Int ); }}");
        _scratch.Write("app/m8.be", "import m0;\nInt f8() = 0;\nVoid main() { print( f0() ); }");
        Assert.Equal(10, Build().Length);
        Assert.Empty(Build());
        _scratch.Write("app/m3.be", "import m4;\nInt f3() {\n\tInt[ 2 ] more = [ 10, 20 ];\n\treturn f4() + more[ 1 ];\n}");
        Assert.Equal<string>(["m3.c"], Build());
        Assert.Equal("34", Tools.Succeed(_scratch.Folder, _scratch["out"]));

        ImmutableArray<string> Build() =>
            Succeeded(Backends.BuilderOf(NativeLanguage.C).Build(Source.Open(folder), _scratch["out"], _scratch["work"])).CompiledFiles;
    }

    [NativeFact]
    public void AFailingCompilerLeavesTheOldOutputAndShowsItsOwn()
    {
        _scratch.Write("out", "old");
        var result = Backends
            .BuilderOf(NativeLanguage.C)
            .Build(
                Source.Compile("@extern Void nowhereToBeFound(); Void main() { nowhereToBeFound(); }"),
                _scratch["out"],
                _scratch["work"]);
        Assert.Equal((NativeBuildStatus.Failed, "old"), (result.Status, File.ReadAllText(_scratch["out"])));
        Assert.Contains("nowhereToBeFound", result.Message, StringComparison.Ordinal);
        Assert.Equal([_scratch["out"]], Directory.GetFiles(_scratch.Folder));
    }

    [Fact]
    public void AMissingCompilerPointsToTheEngine()
    {
        var options = new NativeBuildOptions { Variables = ImmutableDictionary<string, string>.Empty.Add("CC", _scratch["absent"]) };
        var result = new NativeBuilder(null, options).Build(Source.Compile("Void main() {}"), _scratch["out"], _scratch["work"]);
        Assert.Equal(NativeBuildStatus.ToolNotFound, result.Status);
        Assert.Contains("engine", result.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AMissingSymbolIsNamedOnTheEngine() => Assert.Equal(
        new Execution(70, "", "test.be:2: the C function 'nowhereToBeFound' is in none of the program's libraries\n"),
        Execution.OnEngine(Source.Compile("@extern Void nowhereToBeFound();\nVoid main() { nowhereToBeFound(); }")));

    [Fact]
    public void FlagsAreSplitWithoutAShell() =>
        Assert.Equal<string>(["ccache", "my cc", "-DX=$(a b);", "", "a b"], ToolSettings.Split(" ccache \"my cc\" -DX='$(a b);' '' a\\ b"));

    private static NativeBuildResult Succeeded(NativeBuildResult result)
    {
        Assert.True(result.Status == NativeBuildStatus.Succeeded, result.Message);
        return result;
    }

    private void BuildLibrary(NativeLanguage language) =>
        Succeeded(
            Backends
                .BuilderOf(language)
                .Build(Source.Compile(Geometry, OutputKind.Library, "geometry.be"), _scratch["libtest.a"], _scratch["work"]));
}

using System.Collections.Concurrent;

namespace Beast.Backend.Tests;

/// <summary>Every case that runs must pass natively, with no warning and nothing for the sanitizers to find.</summary>
public sealed class ConformanceTests
{
    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void EveryCasePasses(NativeLanguage language)
    {
        var cases = ConformanceCase.Names.Select(name => new ConformanceCase(name)).Where(found => found.Runs).ToList();
        Assert.NotEmpty(cases);
        var failures = new ConcurrentBag<string>();
        Parallel.ForEach(
            Partitioner.Create(cases, loadBalance: true),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            found =>
            {
                if (Record.Exception(() => Check(found, language)) is { } failure)
                    failures.Add($"{found.Path}: {failure.Message}");
            });
        Assert.True(failures.IsEmpty, string.Join('\n', failures.Order(StringComparer.Ordinal)));
    }

    [NativeFact]
    public void AnExternFunctionLeavesTheInlineFunctionsOfHeadersAlone()
    {
        var found = new ConformanceCase("combined/t_extern_beside_standard_headers.be");
        Assert.Empty(found.Compare(Backends.Run(found.Open().Compilation.Lower(), NativeLanguage.C, flags: "-O2")));
    }

    [NativeFact]
    public void AnExportMayHaveANameFromAStandardHeader()
    {
        var program = Source.Compile("import std.math; @export Int cbrt( Int x ) = x / 3; Void main() { write( cbrt( 9 ), sqrt( 4.0 ) ); }");
        Assert.Equal("32.0", Backends.Run(program, NativeLanguage.C, flags: "-fno-builtin").Text);
    }

    private static void Check(ConformanceCase found, NativeLanguage language)
    {
        var flags = $"{Environment.GetEnvironmentVariable("CFLAGS")} {Backends.Sanitizers}";
        var run = Backends.Run(found.Open().Compilation.Lower(), language, flags, found.Input);
        var problems = found.Compare(run);
        Assert.True(problems.Count == 0, string.Join('\n', problems));
    }
}

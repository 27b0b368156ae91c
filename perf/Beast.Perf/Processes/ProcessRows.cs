namespace Beast.Perf.Processes;

/// <summary>The comparisons of whole processes.</summary>
internal static class ProcessRows
{
    private const string EmptyProject = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        </Project>
        """;

    public static IEnumerable<Row> All =>
        [
            new("hello", Hello),
            new("project", Project),
            new("million", Million),
            new("editor", EditorRow.Measure),
            CompileTime("primes", 8),
            CompileTime("calls", 8),
            CompileTime("heap", 2),
            .. Directory
                .GetFiles(Bench.Input("native"), "*.be")
                .Order(StringComparer.Ordinal)
                .Select(Path.GetFileNameWithoutExtension)
                .Select(name => new Row($"native/{name}", bench => Native(bench, name!))),
        ];

    private static IEnumerable<Result> Hello(Bench bench)
    {
        bench.Write("empty/Program.cs", "return;");
        new Command(
            "dotnet",
            "build",
            bench.Write("empty/empty.csproj", EmptyProject),
            "-c",
            "Release",
            "-o",
            bench.PathOf("empty/out")).Run();
        var hello = bench.Write("hello.be", "Void main() { writeln( \"Hello, world!\" ); }");
        var times = Command.Race(new Command(bench.Beast, "run", hello), new Command(bench.PathOf("empty/out/empty")));
        yield return new("`beast run` of a hello world", "an empty .NET program", times[0], times[1], "ms", Target.AtMost(3));
    }

    private static IEnumerable<Result> Project(Bench bench)
    {
        var twin = bench.Write("twin.c", new SyntheticProgram(100_000).C);
        var check = new Command(bench.Beast, "check", bench.Project(100_000));
        new Command("gcc", twin, "-o", bench.PathOf("twin")).Run();
        RequireSameOutput(new Command(bench.PathOf("twin")), new Command(bench.Beast, "run", bench.Project(100_000)));

        var times = Command.Race(check, new Command("gcc", "-fsyntax-only", twin));
        yield return new("`beast check` of 100,000 lines", "`gcc -fsyntax-only`", times[0], times[1], "ms", Target.AtMost(2));
        yield return new("Its memory", "the limit", check.PeakMemory(), 400, "MB", Target.AtMost(1));
    }

    private static IEnumerable<Result> Million(Bench bench)
    {
        var (large, small) = (
            new Command(bench.Beast, "check", bench.Project(1_000_000)),
            new Command(bench.Beast, "check", bench.Project(100_000)));
        var times = Command.Race(large, small);
        yield return new("`beast check` of 1,000,000 lines", "100,000 lines", times[0], times[1], "ms", Target.AtMost(12));
        yield return new("Its memory", "100,000 lines", large.PeakMemory(), small.PeakMemory(), "MB", Target.AtMost(12));
    }

    private static Row CompileTime(string name, double speedUp) => new($"ctime/{name}", bench =>
    {
        var times = Command.Race(
                new Command(bench.Beast, "check", Bench.Input($"ctime/{name}.be")),
                new Command(
                    "g++",
                    "-std=c++20",
                    "-fsyntax-only",
                    "-fconstexpr-ops-limit=4000000000",
                    "-fconstexpr-loop-limit=100000000",
                    Bench.Input($"ctime/{name}.cpp")));
        return [new($"`ctime/{name}`", "`g++ -fsyntax-only`", times[0], times[1], "ms", Target.Faster(speedUp))];
    });

    private static IEnumerable<Result> Native(Bench bench, string name)
    {
        var source = Bench.Input($"native/{name}.be");
        new Command("gcc", "-O2", Path.ChangeExtension(source, ".c"), "-o", bench.PathOf("by-hand"), "-lm").Run();
        new Command(bench.Beast, "build", source, "--release", "--unchecked", "-o", bench.PathOf("unchecked")).Run();
        new Command(bench.Beast, "build", source, "--release", "-o", bench.PathOf("checked")).Run();
        Command[] commands =
        [
            new(bench.PathOf("by-hand")),
            new(bench.PathOf("unchecked")),
            new(bench.PathOf("checked")),
            new(bench.Beast, "run", source),
        ];
        RequireSameOutput(commands);

        var times = Command.Race(commands);
        yield return new($"`native/{name}`, `--release --unchecked`", "C", times[1], times[0], "ms", Target.AtMost(1.15));
        yield return new($"`native/{name}`, `--release`", "C", times[2], times[0], "ms", Target.AtMost(1.4));
        yield return new($"`native/{name}`, `beast run`", "C", times[3], times[0], "ms", Target.AtMost(5));
    }

    private static void RequireSameOutput(params Command[] commands)
    {
        if (commands.Select(command => command.Run()).Distinct().ToList() is { Count: > 1 } outputs)
            throw new MeasurementException($"The programs print different things:\n{string.Join("\n---\n", outputs)}");
    }
}

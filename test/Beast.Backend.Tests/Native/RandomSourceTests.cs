namespace Beast.Backend.Tests;

/// <summary><c>BEAST_RANDOM_PROGRAMS</c> asks for a longer run.</summary>
public sealed class RandomSourceTests
{
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("BEAST_RANDOM_PROGRAMS"), out var count) ? count : 2)];

    [NativeTheory]
    [MemberData(nameof(Seeds))]
    public void EveryBackEndDoesTheSame(int seed)
    {
        var program = Source.Compile(new RandomSource(seed).Write(functionCount: 12));
        var expected = Execution.OnEngine(program, ExecutionTier.Interpreter, inspect: machine =>
            Assert.Equal(0, machine.LiveHeapAllocations));
        Assert.Equal((0, 36), (expected.ExitCode, expected.Output.Count(letter => letter == '\n')));
        Assert.Equal(expected, Execution.OnEngine(program, ExecutionTier.Compiled));
        Assert.Equal(expected, Backends.Run(program, NativeLanguage.C, flags: ""));
        Assert.Equal(expected, Backends.Run(program, NativeLanguage.Cpp, flags: ""));
    }
}

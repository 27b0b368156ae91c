namespace Beast.Backend.Tests;

public sealed class RandomProgramTests
{
    [Fact]
    public void CompiledCodeAgreesWithTheInterpreter()
    {
        // The loop in main runs long enough for the adaptive tier to take it over on the way.
        Parallel.For(0, 40, seed =>
        {
            var program = new RandomProgram(seed).Build(rounds: 66_000);
            var expected = Execution.OnEngine(program, ExecutionTier.Interpreter);
            Assert.Equal((seed, 0, ""), (seed, expected.ExitCode, expected.Error));
            Assert.Equal((seed, expected), (seed, Execution.OnEngine(program, ExecutionTier.Compiled)));
            Assert.Equal((seed, expected), (seed, Execution.OnEngine(program, ExecutionTier.Adaptive)));
        });
    }

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void NativeCodeAgreesWithTheInterpreter(NativeLanguage language) => Parallel.For(0, 12, seed =>
    {
        var program = new RandomProgram(seed).Build(rounds: 200);
        Assert.Equal(
                (seed, Execution.OnEngine(program, ExecutionTier.Interpreter)),
                (seed, Backends.Run(program, language, seed % 2 == 0 ? Backends.Sanitizers : "-O2")));
    });
}

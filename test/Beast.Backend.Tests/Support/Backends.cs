namespace Beast.Backend.Tests;

public enum NativeLanguage
{
    C,
    Cpp,
}

/// <summary>Builds and runs a program natively, with every warning an error.</summary>
internal static class Backends
{
    public const string Warnings = "-Wall -Wextra -Werror -g0";
    public const string Sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";

    public static NativeEmitter EmitterOf(NativeLanguage language, NativeEmitOptions? options = null) =>
        language == NativeLanguage.C ? new CEmitter(options) : new CppEmitter(options);

    public static NativeBuilder BuilderOf(NativeLanguage language, string flags = "", NativeEmitOptions? options = null) =>
        new(
            EmitterOf(language, options),
            new NativeBuildOptions { Variables = ImmutableDictionary<string, string>.Empty.Add("CFLAGS", $"{Warnings} {flags}") });

    public static Execution Run(
        IrProgram program,
        NativeLanguage language,
        string flags = Sanitizers,
        string input = "",
        bool findsLeaks = false)
    {
        using var scratch = new Scratch();
        var result = BuilderOf(language, flags, new NativeEmitOptions { SingleUnit = true })
            .Build(program, scratch["program"], scratch["work"]);
        Assert.True(result.Status == NativeBuildStatus.Succeeded, result.Message);
        return Tools.Run(scratch.Folder, [result.OutputPath], input, findsLeaks);
    }
}

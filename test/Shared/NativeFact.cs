namespace Beast.Testing;

/// <summary>A test that needs native tools. Without them it is skipped, except under CI, where it fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NativeFactAttribute : FactAttribute
{
    public NativeFactAttribute(params string[] moreTools) => Skip = NativeTools.WhySkipped(moreTools);
}

/// <inheritdoc cref="NativeFactAttribute"/>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NativeTheoryAttribute : TheoryAttribute
{
    public NativeTheoryAttribute(params string[] moreTools) => Skip = NativeTools.WhySkipped(moreTools);
}

file static class NativeTools
{
    public static string? WhySkipped(string[] moreTools) =>
        Variable("CI") == ""
        && moreTools.Concat([Compiler("CC", "cc"), Compiler("CXX", "c++")]).FirstOrDefault(tool => !IsInstalled(tool)) is { } missing
            ? $"'{missing}' is not installed."
            : null;

    private static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";

    private static string Compiler(string variable, string fallback) =>
        Variable(variable).Split(' ', StringSplitOptions.RemoveEmptyEntries).FirstOrDefault(fallback);

    private static bool IsInstalled(string tool) =>
        File.Exists(tool) || Variable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, tool)));
}

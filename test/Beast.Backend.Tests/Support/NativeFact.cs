namespace Beast.Backend.Tests;

/// <summary>A test that needs native tools. Without them it is skipped, except under CI, where it fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NativeFactAttribute : FactAttribute
{
    public NativeFactAttribute(params string[] moreTools) => Skip = Tools.WhySkipped(moreTools);
}

/// <inheritdoc cref="NativeFactAttribute"/>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NativeTheoryAttribute : TheoryAttribute
{
    public NativeTheoryAttribute(params string[] moreTools) => Skip = Tools.WhySkipped(moreTools);
}

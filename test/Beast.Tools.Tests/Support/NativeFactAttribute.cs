namespace Beast.Tools.Tests.Support;

/// <summary>A test that needs C and C++ compilers. Without them it is skipped, except under CI.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NativeFactAttribute : FactAttribute
{
    public NativeFactAttribute()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (Environment.GetEnvironmentVariable("CI") is null && !(Has("cc") && Has("c++")))
            Skip = "There is no C or C++ compiler.";

        bool Has(string tool) => folders.Any(folder => File.Exists(Path.Combine(folder, tool)));
    }
}

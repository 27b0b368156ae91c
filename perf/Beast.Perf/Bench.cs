using System.Reflection;
using Beast.Perf.Processes;

namespace Beast.Perf;

/// <summary>A temporary folder, and the things in it that several rows need.</summary>
internal sealed class Bench(string? beast) : IDisposable
{
    private static readonly string Repository =
        typeof(Bench).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("beast-perf-");

    /// <summary>The tool: the one that was named, or else packed and installed as its users would.</summary>
    public string Beast => beast ??= Install();

    public static string Input(string path) => Path.Combine(Repository, "perf", "inputs", path);

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    /// <summary>The folder of the synthetic project of a size.</summary>
    public string Project(int lines)
    {
        var folder = PathOf($"modules{lines}");
        if (!Directory.Exists(folder))
            new SyntheticProgram(lines).WriteModules(folder);
        return folder;
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string Install()
    {
        new Command("dotnet", "pack", Path.Combine(Repository, "src", "Beast.Cli"), "-c", "Release", "-o", PathOf("packages")).Run();
        new Command("dotnet", "tool", "install", "Beast.Cli", "--tool-path", PathOf("tool"), "--source", PathOf("packages")).Run();
        return PathOf("tool/beast");
    }
}

/// <summary>A tool is missing, or one side of a comparison failed or gave a wrong answer.</summary>
internal sealed class MeasurementException(string message) : Exception(message);

using System.Diagnostics;
using System.Text;

namespace Beast.Tools.Tests.Support;

/// <summary>
/// A temporary folder of files, in which the real <c>beast</c> command can run. Its name has a space and an accent on purpose.
/// </summary>
internal sealed class Folder : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("beast tést ");

    /// <param name="files">Text in which a line <c>--- path</c> begins each file; without one, it is main.be.</param>
    public Folder(string files = "")
    {
        var parts = ("\n" + files).Split("\n--- ");
        if (parts[0].Length > 1)
            Write("main.be", parts[0][1..]);
        foreach (var part in parts.Skip(1).Select(part => part.Split('\n', 2)))
            Write(part[0], part.ElementAtOrDefault(1) + "\n");
    }

    public string Root => _root.FullName;

    public Dictionary<string, string> Variables { get; } = [];

    public string this[string path] => Path.Combine(Root, path);

    public string Read(string path) => File.ReadAllText(this[path]);

    public void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
        File.WriteAllText(this[path], text);
    }

    public Process Start(params string[] arguments) => StartProgram(Path.Combine(AppContext.BaseDirectory, "beast"), arguments);

    public Outcome Beast(params string[] arguments) => Finish(Start(arguments), "");

    public Outcome Feed(string input, params string[] arguments) => Finish(Start(arguments), input);

    public Outcome Execute(string path) => Finish(StartProgram(this[path], []), "");

    public void Dispose() => _root.Delete(recursive: true);

    private static Outcome Finish(Process started, string input)
    {
        using var process = started;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    private Process StartProgram(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["XDG_DATA_HOME"] = this[".data"] },
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }
}

internal sealed record Outcome(int Code, string Output = "", string Error = "");

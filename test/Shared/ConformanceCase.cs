using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Beast.Semantics;
using Beast.Syntax;
using Beast.Workspaces;

namespace Beast.Testing;

/// <summary>A file or project whose <c>//!</c> comments say what must happen; <c>test/conformance/README.md</c> has the format.</summary>
internal sealed partial class ConformanceCase
{
    private readonly List<Expected> _expected = [];
    private readonly List<string> _errorTexts = [];
    private readonly StringBuilder _output = new();
    private int _exitCode;
    private bool _runs;

    public ConformanceCase(string path)
    {
        Path = System.IO.Path.GetFullPath(path, CaseFiles.Folder);
        foreach (var file in File.Exists(Path)
                ? [Path]
                : Directory
                    .EnumerateFiles(Path, "*", SearchOption.AllDirectories)
                    .Where(Workspace.IsSourcePath)
                    .Order(StringComparer.Ordinal)
                    .ToArray())
        {
            foreach (var (index, line) in Encoding.UTF8.GetString(File.ReadAllBytes(file)).Split('\n').Index())
            {
                if (line.Split("//!", 2) is [_, var comment])
                    Read(comment.Trim(), file, index + 1);
            }
        }
    }

    /// <summary>The paths of all cases, relative to their folder.</summary>
    public static IEnumerable<string> Names =>
        Directory
            .EnumerateDirectories(CaseFiles.Folder)
            .SelectMany(folder => Directory.EnumerateFileSystemEntries(folder, "t_*"))
            .Select(path => System.IO.Path.GetRelativePath(CaseFiles.Folder, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    /// <summary>Those that are more than a test of the parser.</summary>
    public static IEnumerable<string> Compiled => Names.Where(name => !new ConformanceCase(name).OnlyParses);

    /// <summary>Those that run and print something.</summary>
    public static IEnumerable<string> Printing => Names.Where(name => new ConformanceCase(name) is { Runs: true, _output.Length: > 0 });

    public string Path { get; }

    public string Input { get; private set; } = "";

    public bool OnlyParses { get; private set; }

    public LanguageVersion? LanguageVersion { get; private set; }

    public bool Runs => _runs && !_expected.Exists(diagnostic => diagnostic.Severity == "error");

    public Project Open() =>
        new Workspace(
            new ProjectOverrides
            {
                OutputKind =
                    _runs || _expected.Exists(diagnostic => diagnostic.Id == "missingEntryPoint") ? OutputKind.Program : OutputKind.Library,
                LanguageVersion = LanguageVersion,
            }).OpenProject(Path);

    /// <summary>How the diagnostics differ from those that the case names; empty if they do not.</summary>
    public List<string> Compare(IReadOnlyCollection<Diagnostic> found) =>
        [
            .. _expected
                .Where(wanted => !found.Any(wanted.Matches))
                .Select(wanted => $"missing {wanted.Severity} {wanted.Id} at line {wanted.FirstLine}"),
            .. found
                .Where(diagnostic =>
                    diagnostic.Severity >= DiagnosticSeverity.Warning && !_expected.Exists(wanted => wanted.Matches(diagnostic)))
                .Select(diagnostic => $"unexpected {diagnostic}{string.Concat(diagnostic.Notes.Select(note => $"\n    {note}"))}"),
        ];

    /// <summary>How a run differs from what the case names; empty if it does not.</summary>
    public List<string> Compare(Execution run) =>
        [
            .. run.ExitCode == _exitCode ? [] : (string[])[$"exit code {run.ExitCode}, not {_exitCode}: {run.Error}"],
            .. run.Text == _output.ToString() ? [] : (string[])[$"printed\n{run.Text}\nand not\n{_output}"],
            .. _errorTexts
                .Where(text => !run.Error.Contains(text, StringComparison.Ordinal))
                .Select(text => $"standard error lacks '{text}': {run.Error}"),
        ];

    private static string TextOf(string value) => Quoted().IsMatch(value) ? JsonSerializer.Deserialize<string>(value)! : value;

    [GeneratedRegex("""^"(?:\\.|[^"\\])*"$""")]
    private static partial Regex Quoted();

    [GeneratedRegex("""(?:"(?:\\.|[^"\\])*"|[^;])+""")]
    private static partial Regex Directive();

    private void Read(string comment, string file, int line)
    {
        foreach (var directive in comment.StartsWith("line:", StringComparison.Ordinal)
                ? [comment]
                : Directive().Matches(comment).Select(match => match.Value))
        {
            var parts = directive.Split(':', 2, StringSplitOptions.TrimEntries);
            Apply(parts[0], parts.ElementAtOrDefault(1) ?? "", file, line);
        }
    }

    private void Apply(string name, string value, string file, int line)
    {
        _runs |= name is "stdout" or "line" or "exit" or "run";
        switch (name)
        {
            case "error" or "warning" or "hint" or "info":
                var options = value.Split([',', ':'], StringSplitOptions.TrimEntries);
                var span = options.IndexOf("lineSpan") is >= 0 and var at ? int.Parse(options[at + 1], null) : 1;
                _expected.Add(
                    new(name, options[0], options.Contains("noFile") ? null : file, line, options.Contains("noLine") ? null : span));
                break;
            case "stdout" or "line":
                _output.Append(TextOf(value)).Append(name == "line" ? "\n" : "");
                break;
            case "stdin":
                Input += TextOf(value);
                break;
            case "stderr":
                _errorTexts.Add(TextOf(value));
                break;
            case "exit":
                _exitCode = int.Parse(value, null);
                break;
            case "lang":
                LanguageVersion = Semantics.LanguageVersion.Beast2017;
                break;
            case "onlyParsing":
                OnlyParses = true;
                break;
            case not "run":
                throw new InvalidDataException($"{file}:{line}: unknown directive '{name}'");
        }
    }

    private sealed record Expected(string Severity, string Id, string? File, int FirstLine, int? Lines)
    {
        public bool Matches(Diagnostic found)
        {
            var place = found.Location.GetLineSpan();
            return found.Id == Id
                && found.Severity.ToString().Equals(Severity, StringComparison.OrdinalIgnoreCase)
                && (File is null
                    || (place.Path == File
                        && (Lines is null || (place.Start.Line + 1 >= FirstLine && place.Start.Line + 1 < FirstLine + Lines))));
        }
    }
}

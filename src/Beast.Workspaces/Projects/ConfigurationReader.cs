using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Beast.Workspaces.Projects;

/// <summary>Turns the text of a beast.json into a configuration, and says where it is wrong.</summary>
internal sealed class ConfigurationReader(SourceText text, string path)
{
    private const string Keys =
        "sourceDirectories includeDirectories sourceFiles entryModule targetFilename outputDirectory kind languageVersion flags libraries "
        + "objects targets analyzers maxRecursion maxCtimeSteps maxCtimeMemory maxUnroll maxInstances maxInstantiationDepth";

    private readonly byte[] _json = Encoding.UTF8.GetBytes(text.ToString());
    private readonly string _directory = Path.GetDirectoryName(Path.GetFullPath(path))!;

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Where each path of the configuration is written.</summary>
    public Dictionary<string, Location> Places { get; } = [];

    public ProjectConfiguration Read(ImmutableArray<string> extraFlags)
    {
        var members = Parse() is { } root ? Members(root, "The project file") : [];
        var configuration = members.Aggregate(new ProjectConfiguration(), ReadKey);
        if (!members.Exists(member => member.Key!.Text is "sourceDirectories" or "sourceFiles"))
            configuration = configuration with { SourceDirectories = [_directory] };

        var options = configuration.Options with { Flags = [.. configuration.Options.Flags.Union(extraFlags)] };
        if (members.Find(member => member.Key!.Text == "targets") is { } targets)
            options = Items(targets, "a list of objects").Aggregate(options, ReadTarget);
        return configuration with { Options = options };
    }

    private static bool IsPlatformFlag(string flag) => flag switch
    {
        "linux" => OperatingSystem.IsLinux(),
        "windows" => OperatingSystem.IsWindows(),
        "macos" => OperatingSystem.IsMacOS(),
        "x64" => RuntimeInformation.OSArchitecture == Architecture.X64,
        "arm64" => RuntimeInformation.OSArchitecture == Architecture.Arm64,
        _ => false,
    };

    private JsonValue? Parse()
    {
        try
        {
            return JsonValue.Parse(_json);
        }
        catch (JsonException exception)
        {
            var offset = 0;
            for (var line = 0; line < exception.LineNumber; line++)
                offset = Array.IndexOf(_json, (byte)'\n', offset) + 1;
            offset = (int)Math.Min(_json.Length, offset + (exception.BytePositionInLine ?? 0));
            var reason = text.ToString().AsSpan().IsWhiteSpace()
                ? "The file is empty; write {}."
                : exception.Message.Split(" LineNumber:")[0];
            Diagnostics.Add(
                Diagnostic.Create(
                    Descriptors.InvalidProjectConfiguration,
                    Locate(new TextSpan(offset, 0)),
                    $"This is not valid JSON. {reason.TrimEnd('.')}"));
            return null;
        }
    }

    private ProjectConfiguration ReadKey(ProjectConfiguration configuration, JsonValue value) => value.Key!.Text switch
    {
        "sourceDirectories" => configuration with { SourceDirectories = Paths(value, isFolder: true) },
        "includeDirectories" => configuration with { IncludeDirectories = Paths(value, isFolder: true) },
        "sourceFiles" => configuration with { SourceFiles = Paths(value, isFolder: false) },
        "analyzers" => configuration with { Analyzers = Paths(value, isFolder: null) },
        "targetFilename" => configuration with { TargetFilename = String(value) },
        "outputDirectory" => configuration with { OutputDirectory = String(value) is { } folder ? FullPath(folder) : null },
        "targets" or "$schema" => configuration,
        _ => configuration with { Options = ReadOption(configuration.Options, value) },
    };

    private CompilationOptions ReadOption(CompilationOptions options, JsonValue value) =>
        value.Key!.Text switch
        {
            "entryModule" => options with { EntryModule = ModuleName(value) },
            "kind" => options with { OutputKind = Choice(value, "program", "library") ? OutputKind.Library : OutputKind.Program },
            "languageVersion" => options with
            {
                LanguageVersion = Choice(value, "current", "2017") ? LanguageVersion.Beast2017 : LanguageVersion.Current,
            },
            "flags" => options with { Flags = Strings(value) },
            "libraries" => options with { Libraries = Libraries(value) },
            "objects" => options with { Objects = Paths(value, isFolder: null) },
            "maxRecursion" => options with { MaxRecursion = (int)Limit(value, options.MaxRecursion, int.MaxValue) },
            "maxCtimeSteps" => options with { MaxCtimeSteps = Limit(value, options.MaxCtimeSteps, long.MaxValue) },
            "maxCtimeMemory" => options with { MaxCtimeMemory = Limit(value, options.MaxCtimeMemory, long.MaxValue) },
            "maxUnroll" => options with { MaxUnroll = (int)Limit(value, options.MaxUnroll, int.MaxValue) },
            "maxInstances" => options with { MaxInstances = (int)Limit(value, options.MaxInstances, int.MaxValue) },
            "maxInstantiationDepth" => options with
            {
                MaxInstantiationDepth = (int)Limit(value, options.MaxInstantiationDepth, int.MaxValue),
            },
            _ => UnknownKey(value.Key, Keys, options),
        };

    private CompilationOptions ReadTarget(CompilationOptions options, JsonValue target)
    {
        var isActive = true;
        var active = options;
        foreach (var value in Members(target, "A target"))
        {
            if (value.Key!.Text == "flags")
                isActive = Strings(value).All(flag => options.Flags.Contains(flag) || IsPlatformFlag(flag));
            else if (value.Key.Text == "libraries")
                active = active with { Libraries = active.Libraries.AddRange(Libraries(value)) };
            else if (value.Key.Text == "objects")
                active = active with { Objects = active.Objects.AddRange(Paths(value, isFolder: null)) };
            else
                UnknownKey(value.Key, "flags libraries objects", options);
        }

        return isActive ? active : options;
    }

    private CompilationOptions UnknownKey(JsonValue key, string known, CompilationOptions options)
    {
        var names = known.Split(' ');
        Report(key, Spelling.Closest(key.Text, names) is { } meant
            ? $"Unknown key '{key.Text}'; did you mean '{meant}'?"
            : $"Unknown key '{key.Text}'; the keys are {string.Join(", ", names)}");
        return options;
    }

    private List<JsonValue> Members(JsonValue value, string what)
    {
        if (value.Type != JsonTokenType.StartObject)
        {
            Report(value, $"{what} must be an object, in braces");
            return [];
        }

        var seen = new HashSet<string>();
        foreach (var member in value.Items.Where(member => !seen.Add(member.Key!.Text)))
            Report(member.Key!, $"The key '{member.Key!.Text}' is given twice");
        return value.Items;
    }

    private List<JsonValue> Items(JsonValue value, string expected)
    {
        if (value.Type == JsonTokenType.StartArray)
            return value.Items;
        Report(value, $"'{value.Key!.Text}' must be {expected}, in brackets");
        return [];
    }

    private string? String(JsonValue value)
    {
        if (value.Type == JsonTokenType.String && value.Text.Length > 0 && !value.Text.Contains('\0'))
            return value.Text;
        Report(value, $"{(value.Key is { } key ? $"'{key.Text}'" : "This")} must be a string that is not empty");
        return null;
    }

    private ImmutableArray<string> Strings(JsonValue value) => [.. Items(value, "a list of strings").Select(String).OfType<string>()];

    // A bare name is for the linker to find; anything with a folder in it is a file of the project.
    private ImmutableArray<string> Libraries(JsonValue value) =>
        [.. Strings(value).Select(library => library.AsSpan().ContainsAny('/', '\\') ? FullPath(library) : library)];

    /// <param name="value">The list.</param>
    /// <param name="isFolder">What must be there; null for files that may be made later.</param>
    private ImmutableArray<string> Paths(JsonValue value, bool? isFolder)
    {
        var paths = new List<string>();
        foreach (var item in Items(value, "a list of paths").Where(item => String(item) is not null))
        {
            var full = FullPath(item.Text);
            Places.TryAdd(full, Locate(item.Bytes));
            if (isFolder is { } folder && !(folder ? Directory.Exists(full) : File.Exists(full)))
                Report(item, $"There is no {(folder ? "folder" : "file")} '{item.Text}' in {_directory}");
            else
                paths.Add(full);
        }

        return [.. paths.Distinct()];
    }

    private string? ModuleName(JsonValue value)
    {
        var name = String(value);
        if (name is null || name.Split('.').All(SyntaxFacts.IsValidIdentifier))
            return name;
        Report(value, $"'{name}' is not the name of a module, such as \"app.main\"");
        return null;
    }

    /// <summary>Whether the value is the second of two words.</summary>
    private bool Choice(JsonValue value, string first, string second)
    {
        if (value.Text != first && value.Text != second)
            Report(value, $"'{value.Key!.Text}' must be \"{first}\" or \"{second}\"");
        return value.Text == second;
    }

    private long Limit(JsonValue value, long fallback, long max)
    {
        if (value.Type == JsonTokenType.Number
            && decimal.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && decimal.IsInteger(number)
            && number >= 1
            && number <= max)
        {
            return (long)number;
        }

        Report(value, $"'{value.Key!.Text}' must be a whole number from 1 to {max}");
        return fallback;
    }

    private string FullPath(string relative) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(relative.Replace('\\', '/'), _directory));

    private void Report(JsonValue value, string message) =>
        Diagnostics.Add(Diagnostic.Create(Descriptors.InvalidProjectConfiguration, Locate(value.Bytes), message));

    private Location Locate(TextSpan bytes) =>
        Location.Create(
            path,
            text,
            TextSpan.FromBounds(Encoding.UTF8.GetCharCount(_json, 0, bytes.Start), Encoding.UTF8.GetCharCount(_json, 0, bytes.End)));
}

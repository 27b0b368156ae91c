using System.Collections.Concurrent;

namespace Beast.Semantics.Declarations;

/// <summary>The modules of a snapshot: those it was given, and each answer of the resolver, pinned.</summary>
internal sealed class ModuleSet
{
    private readonly CompilationOptions _options;
    private readonly Dictionary<Declaration, SourceModule> _given = [];
    private readonly ConcurrentDictionary<string, SourceModule?> _resolved = new();
    private readonly Dictionary<string, SourceModule> _resolvedEarlier = [];
    private readonly ConcurrentQueue<Exception> _resolverFailures = [];

    public ModuleSet(ImmutableArray<SyntaxTree> trees, CompilationOptions options, ModuleSet? predecessor)
    {
        _options = options;
        var unchanged = predecessor?.Given.ToDictionary(module => module.Tree);
        var modules = new List<SourceModule>(trees.Length);
        foreach (var tree in trees)
        {
            var earlier = unchanged?.GetValueOrDefault(tree);
            var expected = earlier is null ? NameByPath(tree.FilePath) : earlier.ExpectedName;
            var name = earlier?.Declaration.Name ?? expected ?? SourceModule.DeclaredName(tree) ?? NameByFile(tree.FilePath);
            var declaration = Declaration.OfModule(name, 0, isLibrary: false);
            while (_given.ContainsKey(declaration))
                declaration = Declaration.OfModule(name, declaration.Rank + 1, isLibrary: false);

            if (earlier?.Declaration != declaration)
            {
                var edited = predecessor?._given.GetValueOrDefault(declaration);
                earlier =
                    edited is not null && edited.ExpectedName == expected
                        ? edited.Edited(tree)
                        : new SourceModule(tree, declaration, expected);
            }
            _given.Add(declaration, earlier!);
            modules.Add(earlier!);
        }
        Given = modules;

        foreach (var module in predecessor is null
                ? []
                : predecessor._resolvedEarlier.Values.Concat(predecessor._resolved.Values.OfType<SourceModule>()))
            _resolvedEarlier[module.Declaration.Name] = module;
    }

    public IReadOnlyList<SourceModule> Given { get; }

    /// <summary>The module that an import of this name means. The library's own imports never mean a user's module.</summary>
    public SourceModule? Find(string name, CancellationToken cancellationToken) =>
        StandardLibrary.Find(name)
        ?? _given.GetValueOrDefault(Declaration.OfModule(name, 0, isLibrary: false))
        ?? Resolve(name, cancellationToken);

    public SourceModule? Get(Declaration module, CancellationToken cancellationToken) =>
        module.IsLibrary
            ? StandardLibrary.Find(module.Name)
            : _given.GetValueOrDefault(module) ?? (module.Rank == 0 ? Resolve(module.Name, cancellationToken) : null);

    /// <summary>The given modules, and then each answer of the resolver so far.</summary>
    public List<ModuleState> States() =>
    [
        .. Given.Select(module => StateOf(module.Declaration, module)),
        .. _resolved.Keys.Select(name => StateOf(Declaration.OfModule(name, 0, isLibrary: false), _resolved[name])),
    ];

    /// <summary>Whether the embedder's own code threw it, in which case it is theirs to see.</summary>
    public bool CameFromResolver(Exception exception) => _resolverFailures.Contains(exception);

    private static ModuleState StateOf(Declaration name, SourceModule? module) => new(name, module?.Outline, module?.Tree.GetRoot().Green);

    private SourceModule? Resolve(string name, CancellationToken cancellationToken)
    {
        if (_resolved.TryGetValue(name, out var pinned))
            return pinned;
        SyntaxTree? tree;
        try
        {
            tree = _options.ModuleResolver?.Resolve(name, cancellationToken);
        }
        catch (Exception exception)
        {
            _resolverFailures.Enqueue(exception);
            throw;
        }
        var earlier = _resolvedEarlier.GetValueOrDefault(name);
        var module = tree is null ? null
            : earlier?.Tree == tree ? earlier
            : earlier?.Edited(tree) ?? new SourceModule(tree, Declaration.OfModule(name, 0, isLibrary: false), name);
        return _resolved.GetOrAdd(name, module);
    }

    private string? NameByPath(string path)
    {
        path = path.Replace('\\', '/');
        foreach (var directory in _options.SourceDirectories)
        {
            var prefix = directory.Replace('\\', '/').TrimEnd('/') + "/";
            if (path.StartsWith(prefix, StringComparison.Ordinal))
                return Path.ChangeExtension(path[prefix.Length..], null).Replace('/', '.');
        }
        return null;
    }

    private static string NameByFile(string path) => Path.GetFileNameWithoutExtension(path) is { Length: > 0 } name ? name : "main";
}

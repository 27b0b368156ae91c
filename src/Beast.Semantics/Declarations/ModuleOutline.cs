namespace Beast.Semantics.Declarations;

/// <summary>The declarations of a module and how to reach their syntax. Edits within function bodies leave it as it is.</summary>
internal sealed class ModuleOutline
{
    private readonly Dictionary<Declaration, Entry> _entries;

    public ModuleOutline(Declaration module, int expectedCount = 0) =>
        _entries = new(expectedCount + 1) { [module] = new Entry(0, SyntaxPath.Root, 0) };

    public void Add(Declaration declaration, SyntaxPath path, int part)
    {
        _entries.Add(declaration, new Entry(_entries.Count, path, part));
        (_entries[declaration.Parent!].Children ??= new DeclarationList()).Add(declaration);
    }

    /// <summary>What a module, class or enum declares, in source order, in every branch.</summary>
    public IReadOnlyList<Declaration> ChildrenOf(Declaration container) => _entries.GetValueOrDefault(container)?.Children?.All ?? [];

    public IReadOnlyList<Declaration> Named(Declaration container, string name) =>
        _entries.GetValueOrDefault(container)?.Children?.Named(name) ?? [];

    public int CountNamed(Declaration container, string name) => _entries.GetValueOrDefault(container)?.Children?.CountNamed(name) ?? 0;

    public int PositionOf(Declaration declaration) => _entries.GetValueOrDefault(declaration)?.Position ?? 0;

    /// <summary>
    /// The way to the declaration's syntax, and which of the names in that syntax it is; null if the module has no such declaration.
    /// </summary>
    public SyntaxPath? PathTo(Declaration declaration, out int part)
    {
        var entry = _entries.GetValueOrDefault(declaration);
        part = entry?.Part ?? 0;
        return entry?.Path;
    }

    private sealed record Entry(int Position, SyntaxPath Path, int Part)
    {
        public DeclarationList? Children { get; set; }
    }
}

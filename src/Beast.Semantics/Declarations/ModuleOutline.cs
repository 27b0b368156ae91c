namespace Beast.Semantics.Declarations;

/// <summary>The declarations of a module and how to reach their syntax. Edits within function bodies leave it as it is.</summary>
internal sealed class ModuleOutline
{
    private readonly Dictionary<Declaration, Entry> entries = [];

    public ModuleOutline(Declaration module) => entries.Add(module, new Entry(0, null, 0));

    public void Add(Declaration declaration, SyntaxPath path, int part)
    {
        entries.Add(declaration, new Entry(entries.Count, path, part));
        var parent = entries[declaration.Parent!];
        (parent.Children ??= []).Add(declaration);
        parent.ByName ??= [];
        if (!parent.ByName.TryGetValue(declaration.Name, out var sameName))
            parent.ByName.Add(declaration.Name, sameName = new(1));
        sameName.Add(declaration);
    }

    /// <summary>What a module, class or enum declares, in source order, in every branch.</summary>
    public IReadOnlyList<Declaration> ChildrenOf(Declaration container) => entries.GetValueOrDefault(container)?.Children ?? (IReadOnlyList<Declaration>)[];

    public IReadOnlyList<Declaration> Named(Declaration container, string name) =>
        entries.GetValueOrDefault(container)?.ByName?.GetValueOrDefault(name) ?? (IReadOnlyList<Declaration>)[];

    public int PositionOf(Declaration declaration) => entries.GetValueOrDefault(declaration)?.Position ?? 0;

    /// <summary>The declaration's syntax below <paramref name="root"/>, and which of the names in that syntax it is.</summary>
    public SyntaxNode? Find(Declaration declaration, CompilationUnitSyntax root, out int part)
    {
        var entry = entries.GetValueOrDefault(declaration);
        part = entry?.Part ?? 0;
        return entry is null ? null : entry.Path?.Follow(root) ?? root;
    }

    private sealed record Entry(int Position, SyntaxPath? Path, int Part)
    {
        public List<Declaration>? Children { get; set; }

        public Dictionary<string, List<Declaration>>? ByName { get; set; }
    }
}

/// <summary>The way from a root to a declaration, by the index of a member or branch at each level.</summary>
internal sealed record SyntaxPath(SyntaxPath? Parent, int Index)
{
    public SyntaxNode Follow(CompilationUnitSyntax root)
    {
        if (Parent?.Parent is not null && StackGuard.IsLow)
            return StackGuard.Continue((path: this, root), static s => s.path.Follow(s.root));
        return (Parent?.Follow(root) ?? root) switch
        {
            ConditionalDeclarationSyntax conditional => Index == 0 ? conditional.Declaration : conditional.Else!,
            var container => MembersOf(container)[Index],
        };
    }

    public static SyntaxList<DeclarationSyntax> MembersOf(SyntaxNode container) => container switch
    {
        CompilationUnitSyntax unit => unit.Members,
        ClassDeclarationSyntax type => type.Members,
        EnumDeclarationSyntax type => type.Members,
        DeclarationBlockSyntax block => block.Members,
        _ => default,
    };
}

namespace Beast.Semantics.Declarations;

/// <summary>A syntax tree as a module. Snapshots share it while its tree is unchanged.</summary>
internal sealed class SourceModule(SyntaxTree tree, Declaration declaration, string? expectedName)
{
    private ModuleOutline? _outline;
    private GreenNode? _outlinedRoot;

    public SyntaxTree Tree { get; } = tree;

    public Declaration Declaration { get; } = declaration;

    /// <summary>The name that its path gives it, if it lies below a source directory or was found by name.</summary>
    public string? ExpectedName { get; } = expectedName;

    public ModuleOutline Outline => Volatile.Read(ref _outlinedRoot) == Tree.GetRoot().Green ? _outline! : UpdateOutline();

    public static string? DeclaredName(SyntaxTree tree) => tree.GetRoot().Module is { } line ? NameOf(line.Name) : null;

    /// <summary>The dotted name, or null if a part of it is missing.</summary>
    public static string? NameOf(ModuleNameSyntax name) =>
        name.Parts.Count == 0 || name.Parts.Any(part => part.Identifier.IsMissing)
            ? null
            : string.Join('.', name.Parts.Select(part => part.Identifier.Text));

    /// <summary>The module after an edit, which keeps this outline if only bodies and trivia changed.</summary>
    public SourceModule Edited(SyntaxTree edited)
    {
        lock (this)
            return new SourceModule(edited, Declaration, ExpectedName) { _outline = _outline, _outlinedRoot = _outlinedRoot };
    }

    private ModuleOutline UpdateOutline()
    {
        var root = Tree.GetRoot();
        lock (this)
        {
            if (_outlinedRoot?.IsOutlineEquivalentTo(root.Green) != true)
                _outline = OutlineBuilder.Build(Declaration, root.Green);
            Volatile.Write(ref _outlinedRoot, root.Green);
            return _outline!;
        }
    }
}

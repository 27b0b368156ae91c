namespace Beast.Semantics.Declarations;

/// <summary>A syntax tree as a module. Snapshots share it while its tree is unchanged.</summary>
internal sealed class SourceModule(SyntaxTree tree, Declaration declaration, string? expectedName)
{
    private ModuleOutline? outline;
    private GreenNode? outlinedRoot;

    public SyntaxTree Tree { get; } = tree;

    public Declaration Declaration { get; } = declaration;

    /// <summary>The name that its path gives it, if it lies below a source directory or was found by name.</summary>
    public string? ExpectedName { get; } = expectedName;

    public ModuleOutline Outline => Volatile.Read(ref outlinedRoot) == Tree.GetRoot().Green ? outline! : UpdateOutline();

    public static string? DeclaredName(SyntaxTree tree) => tree.GetRoot().Module is { } line ? NameOf(line.Name) : null;

    /// <summary>The dotted name, or null if a part of it is missing.</summary>
    public static string? NameOf(ModuleNameSyntax name) =>
        name.Parts.Count == 0 || name.Parts.Any(part => part.Identifier.IsMissing) ? null : string.Join('.', name.Parts.Select(part => part.Identifier.Text));

    /// <summary>The module after an edit, which keeps this outline if only bodies and trivia changed.</summary>
    public SourceModule Edited(SyntaxTree edited)
    {
        lock (this)
            return new SourceModule(edited, Declaration, ExpectedName) { outline = outline, outlinedRoot = outlinedRoot };
    }

    private ModuleOutline UpdateOutline()
    {
        var root = Tree.GetRoot();
        lock (this)
        {
            if (outlinedRoot?.IsOutlineEquivalentTo(root.Green) != true)
                outline = OutlineBuilder.Build(Declaration, root.Green);
            Volatile.Write(ref outlinedRoot, root.Green);
            return outline!;
        }
    }
}

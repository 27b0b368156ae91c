namespace Beast.Semantics.Declarations;

/// <summary>The queries that read the snapshot's source. Every other query reads the source through these.</summary>
internal static class Inputs
{
    private static readonly Query<NameKey, Declaration?> Module =
        new(QueryKind.Module, static (db, key) => db.Snapshot.Modules.Find(key.Name, db.CancellationToken)?.Declaration, null);

    private static readonly Query<Declaration, ModuleOutline?> Outline =
        new(QueryKind.Outline, static (db, module) => db.Snapshot.Modules.Get(module, db.CancellationToken)?.Outline, null);

    private static readonly Query<Declaration, DeclarationSource?> Source = new(QueryKind.Source, ReadSource, null);

    public static Declaration? FindModule(this QueryContext db, string name) =>
        StandardLibrary.Find(name)?.Declaration ?? Module.Get(db, new NameKey(null, name));

    // The library never changes, so reading it is not recorded.
    public static ModuleOutline OutlineOf(this QueryContext db, Declaration declaration) =>
        (declaration.IsLibrary ? StandardLibrary.Find(declaration.ModuleName)?.Outline : Outline.Get(db, declaration.Module))
        ?? new ModuleOutline(declaration.Module);

    /// <summary>A copy of the declaration's syntax that has no parent, so nothing outside the declaration can be read through it.</summary>
    public static SyntaxNode? SyntaxOf(this QueryContext db, Declaration declaration, out int part)
    {
        if (declaration is { Kind: DeclarationKind.Function, IsLibrary: false })
            db.ReadBodyOf(declaration);
        return db.HeaderOf(declaration, out part);
    }

    public static SyntaxNode? SyntaxOf(this QueryContext db, Declaration declaration) => db.SyntaxOf(declaration, out _);

    /// <summary>The same, for a reader that promises not to look into a function's body.</summary>
    public static SyntaxNode? HeaderOf(this QueryContext db, Declaration declaration, out int part)
    {
        var source = db.SourceOf(declaration);
        part = source?.Part ?? 0;
        return source?.Green.CreateRed();
    }

    public static SyntaxNode? HeaderOf(this QueryContext db, Declaration declaration) => db.HeaderOf(declaration, out _);

    /// <summary>Which of the names in its syntax a declaration is.</summary>
    public static int PartOf(this QueryContext db, Declaration declaration) => db.SourceOf(declaration)?.Part ?? 0;

    /// <summary>Orders by module name and then by position, with the library last.</summary>
    public static int CompareSourceOrder(this QueryContext db, Declaration a, Declaration b)
    {
        if (a.IsLibrary != b.IsLibrary)
            return a.IsLibrary ? 1 : -1;
        if (a.Module != b.Module)
            return string.CompareOrdinal(a.Module.Key, b.Module.Key);
        var outline = db.OutlineOf(a);
        return outline.PositionOf(a) - outline.PositionOf(b);
    }

    private static DeclarationSource? SourceOf(this QueryContext db, Declaration declaration) =>
        declaration.IsLibrary ? ReadSource(db, declaration) : Source.Get(db, declaration);

    private static DeclarationSource? ReadSource(QueryContext db, Declaration declaration)
    {
        var module = db.Snapshot.Modules.Get(declaration.Module, db.CancellationToken);
        return module?.Outline.PathTo(declaration, out var part) is { } path
            ? new DeclarationSource(path.Follow(module.Tree.GetRoot().Green), part)
            : null;
    }

    /// <summary>Compares without trivia, and for a container without its members' bodies, which are inputs of their own.</summary>
    private sealed record DeclarationSource(GreenNode Green, int Part)
    {
        public bool Equals(DeclarationSource? other) =>
            other is not null
            && other.Part == Part
            && (other.Green == Green
                || (Green is GreenFunctionDeclaration
                        ? Green.ContainsDiagnostics == other.Green.ContainsDiagnostics && Green.IsEquivalentTo(other.Green)
                        : Green.IsOutlineEquivalentTo(other.Green)));

        public override int GetHashCode() => Part;
    }
}

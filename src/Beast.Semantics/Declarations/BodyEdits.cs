namespace Beast.Semantics.Declarations;

/// <summary>
/// What the modules of a snapshot were, without holding the snapshot. A module that was asked for and not found has no outline.
/// </summary>
internal sealed record ModuleState(Declaration Module, ModuleOutline? Outline, GreenNode? Root);

/// <summary>The functions whose bodies differ between two snapshots that are otherwise the same. Overloads are not told apart.</summary>
internal sealed class BodyEdits
{
    private readonly HashSet<string> _names = [];

    public bool Any => _names.Count > 0;

    /// <summary>Null if more than bodies differ.</summary>
    public static BodyEdits? Since(List<ModuleState> earlier, int givenCount, ModuleSet modules, CancellationToken cancellationToken)
    {
        if (modules.Given.Count != givenCount)
            return null;
        var edits = new BodyEdits();
        foreach (var (declaration, outline, root) in earlier)
        {
            var module = modules.Get(declaration, cancellationToken);
            if (module?.Outline != outline)
                return null;
            if (module is not null)
                edits.Compare(declaration.Name, root!, module.Tree.GetRoot().Green);
        }
        return edits;
    }

    public bool Touch(Declaration function) => _names.Contains(function.Name) && _names.Contains($"{function.ModuleName} {function.Name}");

    private void Compare(string module, GreenNode oldRoot, GreenNode newRoot)
    {
        Stack<GreenNode> pending = new([oldRoot, newRoot]);
        while (pending.TryPop(out var after) && pending.Pop() is var before)
        {
            if (after.Kind != SyntaxKind.FunctionDeclaration)
            {
                for (var i = 0; i < after.SlotCount; i++)
                {
                    if (after.GetSlot(i) is { } child && before.GetSlot(i) is var twin && child != twin)
                    {
                        pending.Push(twin!);
                        pending.Push(child);
                    }
                }
            }
            else if (before.ContainsDiagnostics != after.ContainsDiagnostics || !before.IsEquivalentTo(after))
            {
                var name = ((FunctionDeclarationSyntax)after.CreateRed()).Identifier.Text;
                _names.UnionWith([name, $"{module} {name}"]);
            }
        }
    }
}

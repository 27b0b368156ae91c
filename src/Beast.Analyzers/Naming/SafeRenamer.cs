namespace Beast.Analyzers.Naming;

/// <summary>
/// Makes the renames that cannot change a program, without compiling it again: the new name occurs nowhere that matters,
/// every old one is understood, and no code can see the name.
/// </summary>
internal sealed class SafeRenamer(Compilation compilation)
{
    private readonly Lazy<bool> _usesReflection = new(() =>
        compilation.UserTrees().Any(tree => Shapes.UsesReflection(tree.GetRoot()) || tree.GetRoot().ContainsDiagnostics));
    private readonly Lazy<ILookup<string, string>> _spellings = new(() =>
        SpellingsIn(compilation.UserTrees().Select(tree => tree.GetRoot())));
    private HashSet<string>? _shownTypes;

    public CodeFix? TryRename(SyntaxToken name, string newName, CancellationToken cancellation)
    {
        var tree = name.SyntaxTree!;
        var model = compilation.GetSemanticModel(tree);
        if (!SyntaxFacts.IsValidIdentifier(newName)
            || newName == "main"
            || SymbolFinder.FindSymbol(model, name, cancellation) is not { } symbol)
            return null;

        var function = symbol.Kind is SymbolKind.Local or SymbolKind.Parameter
            ? name.Parent!.FirstAncestorOrSelf<FunctionDeclarationSyntax>()
            : null;
        var isVisible =
            symbol.Kind == SymbolKind.Local && function is not null
                ? Shapes.UsesReflection(function)
                : _usesReflection.Value || IsShown(symbol, cancellation);

        // Two names that differ only in style may both be heading for the new one.
        var spellings = function is null ? _spellings.Value : SpellingsIn([function]);
        if (isVisible
            || spellings[Essence(newName)]
                .Any(other =>
                    other != name.Text
                    && (other == newName || Casing.IsUpper(other) != Casing.IsUpper(newName) && Converts(other, newName, name.Text))))
            return null;

        // A member that hid or overloaded an inherited one would be a different program.
        if (symbol.ContainingSymbol is ITypeSymbol owner && model.LookupSymbols(name.SpanStart, owner, newName, cancellation).Length > 0)
            return null;

        var changes = new List<FileChange>();
        foreach (var scope in function is null ? compilation.UserTrees().Select(SyntaxNode (other) => other.GetRoot()) : [function])
        {
            foreach (var use in SymbolFinder.FindNames(scope, name.Text))
            {
                if (SymbolFinder.FindSymbol(compilation.GetSemanticModel(scope.SyntaxTree), use, cancellation) is not { } meant
                    || meant.Name != name.Text)
                    return null;
                if (!IsAlike(meant, symbol))
                    continue;
                if (meant.Locations is not [{ SourceTree: { } home }, ..]
                    || !compilation.SyntaxTrees.Contains(home)
                    || !compilation.SyntaxTrees.Contains(scope.SyntaxTree)
                    || IsForC(meant))
                    return null;
                changes.Add(new FileChange(scope.SyntaxTree, new TextChange(use.Span, newName)));
            }
        }

        return CodeFix.Create($"Rename to '{newName}'", tree, changes);
    }

    private static bool Converts(string other, string newName, string oldName) =>
        (Casing.IsUpper(newName) ? Casing.ToUpper(other) : Casing.ToLower(other)) == newName && Essence(other) == Essence(oldName);

    private static string Essence(string name) => name.Replace("_", "").ToUpperInvariant();

    private static ILookup<string, string> SpellingsIn(IEnumerable<SyntaxNode> scopes) =>
        scopes
            .SelectMany(scope => scope.DescendantTokens())
            .Where(token => token.Kind == SyntaxKind.IdentifierToken)
            .Select(token => token.Text)
            .Distinct()
            .ToLookup(Essence);

    /// <summary>Namesakes of one style are renamed together, so that overloads, overrides and what generics ask for stay in step.</summary>
    private static bool IsAlike(ISymbol left, ISymbol right) => Group(left) == Group(right);

    private static SymbolKind Group(ISymbol symbol) =>
        symbol.Kind switch
        {
            SymbolKind.Local or SymbolKind.Parameter => symbol.DeclaringSyntax?.Parent?.Parent
                is ClassDeclarationSyntax
                    or DecoratorDeclarationSyntax
                ? SymbolKind.Field
                : SymbolKind.Local,
            SymbolKind.Function or SymbolKind.EnumMember => SymbolKind.Field,
            var other => other,
        };

    private static bool IsForC(ISymbol symbol) =>
        symbol.DeclaringSyntax is FunctionDeclarationSyntax function && function.Decorators.Has("extern", "export");

    /// <summary>Whether a type's name, or the names of an enum's members, may be turned into text or read from it.</summary>
    private bool IsShown(ISymbol symbol, CancellationToken cancellation) =>
        symbol.Kind is SymbolKind.Type or SymbolKind.EnumMember
        && (_shownTypes ??= FindShownTypes(cancellation)).Contains(
            symbol.Kind == SymbolKind.Type ? $"type {symbol.Name}" : symbol.ContainingSymbol!.Name);

    private HashSet<string> FindShownTypes(CancellationToken cancellation)
    {
        var shown = new HashSet<string>();
        foreach (var tree in compilation.UserTrees())
        {
            var model = compilation.GetSemanticModel(tree);
            foreach (var call in tree.GetRoot().DescendantNodes().OfType<CallExpressionSyntax>())
            {
                var receiver = (call.Expression as MemberAccessExpressionSyntax)?.Expression;
                List<ExpressionSyntax> operands = [.. call.ArgumentList.Arguments, .. receiver is null ? [] : new[] { receiver }];
                var isConversion = receiver is not null && call.Expression.GetLastToken().Text == "to";
                if (isConversion
                        ? operands.Exists(operand => Words(operand).Contains("String"))
                        : model.GetSymbolInfo(call, cancellation).Symbol is IFunctionSymbol { IsGeneric: true } or null)
                    shown.UnionWith(operands.SelectMany(Words));
            }

            IEnumerable<string> Words(ExpressionSyntax operand)
            {
                var type = model.GetTypeInfo(operand, cancellation).Type;
                var words = (
                    type?.Name == "Type"
                        ? model.GetCompileTimeValue(operand, cancellation)?.ToString() ?? operand.ToString()
                        : type?.ToDisplayString() ?? "").Split([.. " (),.!?[]"]);
                return type?.Name == "Type" ? words.Concat(words.Select(word => $"type {word}")) : words;
            }
        }

        return shown;
    }
}

namespace Beast.Analyzers.Naming;

/// <summary>Tells whether a name is more than its uses: reflection, the program's output, C or other modules may depend on it.</summary>
internal sealed class Exposure(Compilation compilation)
{
    private static readonly string[] SeeingFields = ["#fields", "toJson", "fromJson"];
    private static readonly string[] SeeingParameters = ["#parameters", "#argIdentifier"];

    private readonly Lazy<bool> _hasBrokenFile = new(() => compilation.UserRoots().Any(root => root.ContainsDiagnostics));
    private readonly Lazy<bool> _hasFlags = new(() => compilation.UserRoots().Any(root => root.Mentions("#flag")));
    private readonly Lazy<string[]> _reflection = new(() =>
        [.. Shapes.ReflectiveNames.Where(name => compilation.UserRoots().Any(root => root.Mentions(name)))]);

    private HashSet<SyntaxNode?>? _spelledEnums;
    private HashSet<SyntaxNode?>? _exportedTypes;
    private bool? _printsTypes;

    /// <summary>Whether a lone file was given that is no program, so that its importers are not in sight.</summary>
    private bool IsFragment => compilation.Options.PreferredEntryPath is not null
        && !compilation.SyntaxTrees.Any(tree => OutlineService.GetOutline(tree).Any(item => item.Name.Text == "main"));

    public bool IsExposed(ISymbol symbol, CancellationToken cancellation)
    {
        if (symbol.IsLocal())
        {
            return Shapes.ReflectiveNames.Except(SeeingFields).Any(symbol.DeclaringSyntax!.Ancestors().First(IsMember).Mentions)
                || (symbol.Kind == SymbolKind.Parameter && _reflection.Value.Intersect(SeeingParameters).Any());
        }

        if (_hasBrokenFile.Value || _reflection.Value.Except(SeeingFields).Any() || (!IsPrivate(symbol) && IsFragment))
            return true;

        // What a branch for other flags prints is unknown.
        return symbol switch
        {
            { Kind: SymbolKind.EnumMember } => _hasFlags.Value || IsSpelled(symbol.ContainingSymbol!),
            ITypeSymbol type => _hasFlags.Value || IsError(type) || IsSpelled(type) || IsExported(type)
                || (_printsTypes ??= NamesAsText.PrintsTypes(compilation, cancellation)),
            IVariableSymbol { ContainingSymbol: { Kind: not SymbolKind.Module } owner } => _reflection.Value is not [] || IsExported(owner),
            _ => false,
        };

        bool IsSpelled(ISymbol type) => (_spelledEnums ??= NamesAsText.FindEnums(compilation, cancellation)).Contains(type.DeclaringSyntax);

        bool IsExported(ISymbol type) => (_exportedTypes ??= FindExportedTypes(cancellation)).Contains(type.DeclaringSyntax);
    }

    private static bool IsMember(SyntaxNode node) => node is DeclarationSyntax { Parent: not StatementSyntax };

    private static bool IsPrivate(ISymbol symbol) => symbol
        .AncestorsAndSelf()
        .Any(scope => scope is { Kind: not SymbolKind.Module, DeclaredAccessibility: Accessibility.Private });

    // An uncaught error prints the name of its class.
    private static bool IsError(ITypeSymbol type) =>
        Graph.ReachableFromAny(type.BaseTypes, parent => parent.BaseTypes).Any(parent => parent.Name == "Error");

    /// <summary>The declarations of the types that the C header of a library spells out.</summary>
    private HashSet<SyntaxNode?> FindExportedTypes(CancellationToken cancellation)
    {
        var functions = compilation.UserRoots()
            .Where(root => SymbolFinder.FindNames(root, "export").Any())
            .SelectMany(root => root.DescendantNodes().OfType<FunctionDeclarationSyntax>())
            .Where(function => function.IsMarked("export"))
            .Select(function => compilation.GetSemanticModel(function.SyntaxTree).GetDeclaredSymbol(function, cancellation))
            .OfType<IFunctionSymbol>();
        var types = functions.SelectMany(function => function.Parameters.Select(parameter => parameter.Type).Append(function.ReturnType));
        return [.. Graph.ReachableFromAny(types.OfType<ITypeSymbol>(), PartsOf).Select(type => type.DeclaringSyntax)];
    }

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type)
    {
        var fields = type.GetMembers().OfType<IVariableSymbol>().Where(member => !member.IsStatic).Select(member => member.Type);
        return fields.OfType<ITypeSymbol>().Concat(type.BaseTypes).Concat(type.Ingredients());
    }
}

namespace Beast.Analyzers;

/// <summary>Questions about symbols that several rules ask.</summary>
internal static class Symbols
{
    public static IEnumerable<SyntaxNode> UserRoots(this Compilation compilation) =>
        compilation.Modules.Where(module => !module.IsStandardLibrary).Select(module => module.SyntaxTree.GetRoot());

    public static IEnumerable<ITypeSymbol> TypeArguments(this ITypeSymbol type) =>
        type.Arguments.Select(argument => argument.Value).OfType<ITypeSymbol>();

    /// <summary>The types that are written within a type.</summary>
    public static IEnumerable<ITypeSymbol> Ingredients(this ITypeSymbol type) =>
        type.ReferencedType is { } referenced ? type.TypeArguments().Append(referenced) : type.TypeArguments();

    public static IEnumerable<ISymbol> AncestorsAndSelf(this ISymbol symbol)
    {
        for (var scope = symbol; scope is not null; scope = scope.ContainingSymbol)
            yield return scope;
    }

    /// <summary>Whether it is unknown outside its function. The parameters of a class or decorator can be read as members.</summary>
    public static bool IsLocal(this ISymbol symbol) => symbol.Kind is SymbolKind.Local or SymbolKind.Parameter
        && symbol.DeclaringSyntax?.Parent?.Parent is not (ClassDeclarationSyntax or DecoratorDeclarationSyntax);

    public static bool IsFromLibrary(this ISymbol symbol) => symbol.AncestorsAndSelf().Last() is IModuleSymbol { IsStandardLibrary: true };

    /// <summary>Whether it is a string or container of the library, which reads the same whether it is mutable or not.</summary>
    public static bool IsCollection(this ITypeSymbol type) =>
        type.Name is "String" or "List" or "Array" or "HashTable" or "Set" or "SortedMap" or "Deque" && type.IsFromLibrary();

    /// <summary>Whether destroying a value does more than free memory, so that the value may exist for that alone.</summary>
    public static bool EndsWithEffect(this ITypeSymbol type) => Graph
        .Reachable(type, part => part.IsCollection() ? part.TypeArguments() : [])
        .Any(part => !part.IsCollection() && !part.IsTriviallyDestructible);
}

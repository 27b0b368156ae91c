using System.Runtime.CompilerServices;

namespace Beast.Semantics.Symbols;

/// <summary>Takes a symbol that a caller has kept from another snapshot into the compilation that is being asked.</summary>
internal static class SymbolTransfer
{
    public static ISymbol Adopt(
        this Compilation compilation,
        ISymbol symbol,
        [CallerArgumentExpression(nameof(symbol))] string name = "") =>
        Counterpart(compilation, Require.NotNull(symbol, name))
        ?? throw new ArgumentException($"'{symbol.Name}' is not declared in this compilation.", name);

    private static ISymbol? Counterpart(Compilation compilation, ISymbol symbol) => symbol switch
    {
        Symbol own when own.Compilation == compilation => own,
        BuiltInSymbol => symbol,
        EntitySymbol { Entity: var entity } when Declares(compilation, entity) => compilation.SymbolOf(entity),
        TypeSymbol { Type: var type } when Declares(compilation, (type.Referent as NamedType)?.Entity) => compilation.SymbolOf(type),
        ParameterSymbol parameter =>
            ParametersOf(Counterpart(compilation, parameter.ContainingSymbol)).ElementAtOrDefault(parameter.Ordinal),
        LocalNameSymbol local when compilation.RootOf(local.Function.Declaration) is { } root => root
            .DescendantNodes()
            .Where(node => node.DeclaredName().Text == local.Name)
            .Select(node => compilation.GetSemanticModel(root.SyntaxTree).GetDeclaredSymbol(node))
            .OfType<LocalNameSymbol>()
            .FirstOrDefault(other => other.Rank == local.Rank),
        _ => null,
    };

    private static IEnumerable<ISymbol> ParametersOf(ISymbol? owner) => owner switch
    {
        IFunctionSymbol function => function.Parameters,
        IDecoratorSymbol decorator => decorator.Parameters,
        ITypeSymbol type => type.GetMembers().OfType<IParameterSymbol>(),
        _ => [],
    };

    private static bool Declares(Compilation compilation, Entity? entity) => entity switch
    {
        null => true,
        { Kind: DeclarationKind.Module } => compilation.Snapshot.Modules.Get(entity.Declaration, default) is not null,
        { Owner: ClosureType closure } =>
            compilation.RootOf(entity.Declaration)?.DescendantNodesAndSelf().ElementAtOrDefault(closure.Ordinal) is LambdaExpressionSyntax,
        _ => compilation.RootOf(entity.Declaration) is not null,
    };
}

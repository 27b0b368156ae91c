namespace Beast.Analyzers.Naming;

/// <summary>Finds where a program turns names into text, or reads them from it, without reflection of its own.</summary>
internal static class NamesAsText
{
    /// <summary>The functions of the library through which each conversion between an enum and text goes. They live beside Flags.</summary>
    private static readonly Lazy<ISymbol[]> EnumSpellers = new(() =>
    {
        var empty = SyntaxTree.ParseText("");
        var flags = Compilation.Create("prelude", [empty]).GetSemanticModel(empty).LookupSymbols(0, name: "Flags").Single();
        var members = ((IModuleSymbol)flags.ContainingSymbol!).GetMembers().OfType<ITypeSymbol>().SelectMany(type => type.GetMembers());
        return [.. members.Where(member => member.DeclaringSyntax?.Mentions("#names") == true)];
    });

    /// <summary>The declarations of the enums that are converted, however deep in generic code that happens.</summary>
    public static HashSet<SyntaxNode?> FindEnums(Compilation compilation, CancellationToken cancellation) =>
    [
        .. EnumSpellers.Value
            .SelectMany(speller => compilation.GetInstances(speller, cancellation))
            .SelectMany(instance => ((ITypeSymbol)instance.ContainingSymbol!).TypeArguments())
            .Select(type => type.DeclaringSyntax),
    ];

    /// <summary>Whether some type is converted, or passed to a function that takes any value, as <c>writeln</c> does.</summary>
    public static bool PrintsTypes(Compilation compilation, CancellationToken cancellation) => compilation.UserRoots().Any(root =>
    {
        var model = compilation.GetSemanticModel(root.SyntaxTree);
        return root.DescendantNodes().OfType<CallExpressionSyntax>().Any(call =>
        {
            var access = call.Expression as MemberAccessExpressionSyntax;
            return access?.Name.Identifier.Text == "to"
                ? HoldsType(access.Expression)
                : call.ArgumentList.Arguments.Append(access?.Expression).Any(HoldsType)
                    && model.GetSymbolInfo(call, cancellation).Symbol is IFunctionSymbol function
                    && function.Parameters.Any(TakesAnything);
        });

        bool HoldsType(ExpressionSyntax? operand) => operand is not null && IsOrHasType(model.GetTypeInfo(operand, cancellation).Type);
    });

    private static bool IsOrHasType(ITypeSymbol? type) =>
        type is not null && Graph.Reachable(type, Symbols.Ingredients).Any(part => part.Name == "Type");

    private static bool TakesAnything(IParameterSymbol parameter) =>
        (parameter.DeclaringSyntax as ParameterSyntax)?.Type.Plain() is AutoExpressionSyntax;
}

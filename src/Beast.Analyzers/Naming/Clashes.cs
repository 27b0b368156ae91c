namespace Beast.Analyzers.Naming;

/// <summary>Finds what a new name would collide with in the language or its library, although the program never spells it.</summary>
internal static class Clashes
{
    public static bool Exist(SemanticModel model, SyntaxToken use, ISymbol symbol, string newName, CancellationToken cancellation)
    {
        if (symbol.IsLocal())
            return false;
        if (newName is "main" or "to" or "addr" or "isNull")
            return true;
        if (use.Parent is DecoratorSyntax)
            return CompletionService.GetCompletions(model, use.SpanStart, cancellation).Any(item => item.Text == newName);

        // `foreach` takes an iterator's `key` in place of a count.
        if (symbol.ContainingSymbol is ITypeSymbol owner)
            return Has(owner, newName) || (newName == "key" && (Has(owner, "next") || Has(owner, "Next")));

        // In `x.f()`, a member of `x` would win over the function.
        return Has(null, newName)
            || (use.Parent?.Parent is MemberAccessExpressionSyntax access && access.Name == use.Parent
                && model.GetTypeInfo(access.Expression, cancellation).Type is { } receiver
                && Has(receiver.ReferencedType ?? receiver, newName));

        bool Has(ITypeSymbol? container, string name) => !model.LookupSymbols(use.SpanStart, container, name, cancellation).IsEmpty;
    }
}

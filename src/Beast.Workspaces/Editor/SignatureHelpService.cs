namespace Beast.Workspaces;

/// <summary>The functions that a call under way could mean.</summary>
public sealed class SignatureHelp
{
    internal SignatureHelp(ImmutableArray<IFunctionSymbol> candidates, int activeCandidate, int activeParameter) =>
        (Candidates, ActiveCandidate, ActiveParameter) = (candidates, activeCandidate, activeParameter);

    /// <summary>All functions of that name, or the constructors of the class.</summary>
    public ImmutableArray<IFunctionSymbol> Candidates { get; }

    /// <summary>The index of the one that fits best.</summary>
    public int ActiveCandidate { get; }

    /// <summary>The index of the parameter whose argument is being written.</summary>
    public int ActiveParameter { get; }
}

/// <summary>Describes calls while they are being written.</summary>
public static class SignatureHelpService
{
    /// <summary>Describes the innermost call whose parentheses hold a position.</summary>
    public static SignatureHelp? GetSignatureHelp(SemanticModel model, int position, CancellationToken cancellationToken = default)
    {
        Require.Within(position, Require.NotNull(model).SyntaxTree.Length);
        foreach (var list in model
                .SyntaxTree.GetRoot()
                .FindToken(Math.Max(0, position - 1))
                .Parent!.AncestorsAndSelf()
                .OfType<ArgumentListSyntax>())
        {
            if (list.OpenToken.Kind != SyntaxKind.OpenParenToken
                || position < list.OpenToken.Span.End
                || (!list.CloseToken.IsMissing && position > list.CloseToken.SpanStart))
                continue;
            if (CalleeOf(list) is not { } callee || CandidatesOf(model, callee, cancellationToken) is not [_, ..] candidates)
                continue;

            // In `x.f( a )`, a free function takes x first.
            var isChained =
                callee is MemberAccessExpressionSyntax access
                && candidates[0].ContainingSymbol is IModuleSymbol
                && model.GetTypeInfo(access.Expression, cancellationToken).Type is not null;
            var index = list.Arguments.GetSeparators().Count(comma => comma.SpanStart < position) + (isChained ? 1 : 0);
            var chosen = model.GetSymbolInfo(list.Parent!, cancellationToken).Symbol;
            var ranked = candidates
                .Index()
                .OrderBy(item => chosen is null || !SymbolFinder.HaveSameDeclaration(chosen, item.Item))
                .ThenBy(item => item.Item.Parameters.Length <= index);
            return new SignatureHelp(candidates, ranked.First().Index, index);
        }

        return null;
    }

    private static ExpressionSyntax? CalleeOf(ArgumentListSyntax list) => list.Parent switch
    {
        CallExpressionSyntax call => call.Expression,
        NewExpressionSyntax creation => creation.Type,
        VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } => declaration.Type,
        _ => null,
    };

    private static ImmutableArray<IFunctionSymbol> CandidatesOf(
        SemanticModel model,
        ExpressionSyntax callee,
        CancellationToken cancellation)
    {
        while (callee is PostfixUnaryExpressionSyntax suffixed)
            callee = suffixed.Operand;
        return
        [
            .. model
                .GetMemberGroup(callee, cancellation)
                .SelectMany(symbol => symbol is ITypeSymbol type ? type.GetMembers().Where(member => member.Name == "#ctor") : [symbol])
                .OfType<IFunctionSymbol>(),
        ];
    }
}

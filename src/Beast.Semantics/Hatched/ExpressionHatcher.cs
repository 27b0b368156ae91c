using Beast.Semantics.Inspection;
using Beast.Syntax.Editing;

namespace Beast.Semantics.Hatched;

/// <summary>Rewrites expressions as they are after compile time: values in place, packs spread, no comments.</summary>
internal class ExpressionHatcher(Compilation compilation, TracedRound round) : SyntaxRewriter
{
    protected TracedRound Round { get; set; } = round;

    public static string ElementName(string pack, int index) => $"{pack}_{index}";

    public override SyntaxToken VisitToken(SyntaxToken token) =>
        token.Green is { } green && green.Width < green.FullWidth ? SyntaxToken.Detached(green.WithTrivia("", "")) : token;

    public override SyntaxNode? Visit(SyntaxNode? node) =>
        node is ExpressionSyntax expression
        && (node.Parent as MemberAccessExpressionSyntax)?.Name != node
        && Replacement(expression) is { } known
            ? Grouping.Fit(known, node).CreateRed()
            : base.Visit(node);

    public override SyntaxNode? VisitDecoratedExpression(DecoratedExpressionSyntax node) => Visit(node.Expression);

    public override SyntaxNode? VisitCallExpression(CallExpressionSyntax node) =>
        node is { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "#member" } access, ArgumentList.Arguments: [var name] }
        && Find(name)?.Bound is BoundConstant { Value: Text text }
            ? SyntaxFactory.MemberAccessExpression(
                (ExpressionSyntax)Visit(access.Expression)!,
                (IdentifierNameSyntax)SyntaxFactory.ParseExpression(text.Characters))
            : base.VisitCallExpression(node);

    public override SeparatedSyntaxList<TNode> VisitList<TNode>(SeparatedSyntaxList<TNode> list)
    {
        return list.Any(item => item is SpreadExpressionSyntax) ? [.. list.SelectMany(Spread)] : base.VisitList(list);

        IEnumerable<TNode> Spread(TNode item) =>
            item is SpreadExpressionSyntax spread && ElementsOf(spread.Expression) is { } elements
                ? elements.Cast<TNode>()
                : [(TNode)Visit(item)!];
    }

    public override SyntaxNode? VisitLambdaExpression(LambdaExpressionSyntax node)
    {
        var call = (Find(node)?.Bound?.Type as ClosureType)?.Call;
        var hatcher = call is null
            ? this
            : StatementHatcher.For(compilation, compilation.Index.InstancesOf(call, default).FirstOrDefault() ?? call);
        return node.Update(
            VisitToken(node.OpenParenToken), VisitList(node.Parameters), VisitToken(node.CloseParenToken), VisitToken(node.ArrowToken),
            (BlockSyntax?)hatcher.Visit(node.Block), (ExpressionSyntax?)hatcher.Visit(node.ExpressionBody));
    }

    protected Meaning? Find(SyntaxNode node)
    {
        for (var round = Round; round is not null; round = round.Outer)
        {
            if (round.Nodes[node.Ordinal] is { } meaning)
                return meaning;
        }

        return null;
    }

    /// <summary>The names of the parameters that a pack has become.</summary>
    protected List<ExpressionSyntax>? ElementsOf(ExpressionSyntax pack)
    {
        if (pack is not IdentifierNameSyntax name || Find(pack)?.Bound is not BoundPack bound)
            return null;
        return bound.Elements.Select((element, index) => element is BoundConstant known
            ? ValueSyntax.Of(compilation, known.Type, known.Value, isTypeExpected: false)
            : SyntaxFactory.ParseExpression(ElementName(name.Identifier.Text, index))).ToList();
    }

    private ExpressionSyntax? Replacement(ExpressionSyntax node)
    {
        if (node is ElementAccessExpressionSyntax { ArgumentList.Arguments: [var index] } access
            && ElementsOf(access.Expression) is { } elements
            && Find(index)?.Bound is BoundConstant { Value: Scalar position })
        {
            return elements[(int)position.Low];
        }

        return
            Find(node) is { } meaning
            && (meaning.Bound as BoundConstant ?? (node is BinaryExpressionSyntax ? meaning.Conversion?.Result : null))
                is BoundConstant constant
            && !constant.Type.IsVoid
            && WasComputed(node, constant, meaning)
            ? ValueSyntax.Of(compilation, constant.Type, constant.Value, isTypeExpected: meaning.Conversion is not null)
            : null;
    }

    /// <summary>
    /// Tells a computed value from one that is written out already, such as a literal, an enum member or the name of a class.
    /// </summary>
    private bool WasComputed(ExpressionSyntax node, BoundConstant constant, Meaning meaning)
    {
        var named = (node is MemberAccessExpressionSyntax member ? Find(member.Name) : meaning)?.Named is [var first, ..] ? first : null;
        return node switch
        {
            DecoratedExpressionSyntax or UserLiteralExpressionSyntax { Suffix.Text: not "f" } => true,
            IdentifierNameSyntax or MemberAccessExpressionSyntax when named is not null => named.Kind == DeclarationKind.ClassParameter
                || (named.Kind == DeclarationKind.Variable && constant.Value is not Image)
                || named.Kind == DeclarationKind.Function,
            IdentifierNameSyntax name => meaning.Local is { Entities: null } || name.Identifier.Text[0] == '#',
            MemberAccessExpressionSyntax access => access.Name.Identifier.Text[0] == '#'
                || Find(access.Expression)?.Bound is not BoundConstant { HeldType: not null },
            CallExpressionSyntax call => constant.HeldType is null or NamedType { IsLibrary: false }
                || Find(call.Expression)?.Bound is not BoundConstant,
            ElementAccessExpressionSyntax element => Find(element.Expression)?.Bound is not BoundConstant { HeldType: not null },
            BinaryExpressionSyntax or PrefixUnaryExpressionSyntax => !constant.IsLiteral,
            _ => false,
        };
    }
}

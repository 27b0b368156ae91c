namespace Beast.Semantics.Binding;

/// <summary>
/// Finds the statements that are <c>@ctime</c> by themselves, because their outermost operation changes a compile-time variable.
/// </summary>
internal readonly struct CtimeStatements(Binder binder)
{
    /// <returns>What ran, or null if the statement is left to run time.</returns>
    public Expr? TryRun(ExpressionSyntax syntax)
    {
        var scope = binder.Scope;
        if (!syntax
                .DescendantNodes()
                .Any(node => node is IdentifierNameSyntax name && IsChangeable(scope.Find(name.Identifier.Text)?.Meaning)))
            return null;
        if (syntax is BinaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.CommaToken })
            return BindEachOperand(syntax);

        var (mark, block) = (binder.Findings.Mark, binder.Block.Open());
        binder.Flow.DiscardedAt = syntax.Ordinal;
        using var stage = binder.In(Stage.Immediate);
        var effect = binder.Values.Settle(binder.Expressions.Bind(syntax));
        var isOwn = effect.IsError ? IsChangeable(scope.Find(RootName(syntax) ?? "")?.Meaning) : Changes(effect);
        if (!isOwn)
        {
            binder.Block.Abandon(block);
            binder.Findings.DropSince(mark);
            return null;
        }
        Spoil(syntax, effect);
        binder.Evaluator.Execute(effect);
        binder.Block.Close(block, syntax.Ordinal);
        return effect;
    }

    /// <summary>If a statement is faulty, so is the value of the variable that it was meant to change.</summary>
    public void Spoil(ExpressionSyntax syntax, Expr effect)
    {
        if (effect.IsError && binder.Scope.Find(RootName(syntax) ?? "")?.Meaning is BoundCtimeVariable changed && IsChangeable(changed))
            changed.Variable.IsFaulty = true;
    }

    /// <summary>The compile-time variables that an operation changes or hands out for changing.</summary>
    public static IEnumerable<CtimeVariable> Changed(Expr effect)
    {
        var held = effect
            .DescendantsAndSelf()
            .OfType<BoundLet>()
            .DistinctBy(let => let.Local)
            .ToDictionary(let => let.Local, let => let.Value);
        while (effect is BoundSequence sequence)
            effect = sequence.Then is BoundLocal or BoundLet || sequence.Then.IsRepeatable() ? sequence.First : sequence.Then;
        IEnumerable<Expr?> changed = effect switch
        {
            BoundAssign assignment => [assignment.Target],
            BoundInitialize initialization => [initialization.Target],
            BoundDestroy destruction => [destruction.Target],
            BoundCall call => call.Arguments.Where(IsMutableView).Prepend(ChangesReceiver(call) ? call.Receiver : null),
            _ => [],
        };
        return changed.Select(place => Owner(place, held)).OfType<CtimeVariable>();
    }

    /// <summary>Each operand of a comma has a stage of its own.</summary>
    private Expr BindEachOperand(ExpressionSyntax syntax)
    {
        Stack<BinaryExpressionSyntax> commas = [];
        for (; syntax is BinaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.CommaToken } comma; syntax = comma.Left)
            commas.Push(comma);
        var effect = binder.Statements.BindEffect(syntax);
        foreach (var comma in commas)
        {
            effect = new BoundSequence(comma.Ordinal, effect, binder.Statements.BindEffect(comma.Right));
            binder.Listener?.Bound(comma.Ordinal, effect);
        }
        return effect;
    }

    private static bool Changes(Expr effect) => Changed(effect).Any();

    private static bool ChangesReceiver(BoundCall call) =>
        call.Function.Has(Modifiers.Mutating)
        || call.Function.Identifier == Names.Assign
        || (call.Type.IsVoid && call.Function.Owner?.IsMutableSlice() == true);

    private static bool IsMutableView(Expr argument) => argument.Type is ReferenceType { IsMutable: true };

    private static CtimeVariable? Owner(Expr? place, Dictionary<Local, Expr> held)
    {
        while (true)
        {
            switch (place?.Root())
            {
                case BoundCtimeVariable variable:
                    return variable.Variable;
                case BoundLet let:
                    place = let.Value;
                    break;
                case BoundLocal local when held.TryGetValue(local.Local, out var value):
                    place = value;
                    break;
                case BoundAddress address:
                    place = address.Operand;
                    break;
                case BoundConvert or BoundUpcast:
                    place = (Expr)place.Root().Children()[0]!;
                    break;
                case BoundCall { Type: ReferenceType { IsMutable: true } or NamedType { IsLibrary: true }, Receiver: { } receiver }:
                    place = receiver;
                    break;
                // What a reference stored in the variable leads to is no part of the variable.
                case BoundDereference through when through.Pointer is not BoundField:
                    place = through.Pointer;
                    break;
                default:
                    return null;
            }
        }
    }

    private static bool IsChangeable(Expr? meaning) => meaning is BoundCtimeVariable variable
        && (variable.Mutable || variable.Type is ReferenceType { IsMutable: true } || variable.Type.IsMutableSlice());

    private static string? RootName(ExpressionSyntax syntax)
    {
        while (syntax is not IdentifierNameSyntax)
        {
            if (syntax
                is not (AssignmentExpressionSyntax
                    or MemberAccessExpressionSyntax
                    or ElementAccessExpressionSyntax
                    or CallExpressionSyntax
                    or ParenthesizedExpressionSyntax
                    or PostfixUnaryExpressionSyntax
                    or PrefixUnaryExpressionSyntax))
                return null;
            syntax = syntax.ChildNodes().OfType<ExpressionSyntax>().First();
        }
        return ((IdentifierNameSyntax)syntax).Identifier.Text;
    }
}

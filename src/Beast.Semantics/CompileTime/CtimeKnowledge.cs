namespace Beast.Semantics.CompileTime;

/// <summary>Tells from a bound expression whether the compiler can know its value.</summary>
internal static class CtimeKnowledge
{
    /// <summary>Whether it is made of literals, compile-time variables and built-in operators alone, as <c>@autoCtime</c> asks.</summary>
    public static bool IsKnown(Expr expression) => expression switch
    {
        BoundConstant or BoundHugeLiteral => true,
        BoundPending pending => (pending.Elements ?? pending.Pair)?.All(IsKnown) ?? !pending.HasOwnType,
        _ => expression.DescendantsAndSelf().All(node => node is BoundConstant or BoundCtimeVariable or BoundUnary or BoundBinary
            or BoundConvert or BoundField or BoundBase or BoundCopy or BoundAddress or BoundDereference or BoundPack),
    };

    /// <summary>The first variable that it reads which has no value while the compiler runs.</summary>
    public static Expr? FindRuntimeValue(BoundNode code) => Find(code, includesStatics: true);

    public static Expr? FindOuterLocal(BoundNode code) => Find(code, includesStatics: false);

    public static bool MentionsVariable(BoundNode code) => code.DescendantsAndSelf().Any(node => node is BoundCtimeVariable);

    public static bool UsesFaultyVariable(BoundNode code) =>
        code.DescendantsAndSelf().Any(node => node is BoundCtimeVariable { Variable.IsFaulty: true });

    private static Expr? Find(BoundNode code, bool includesStatics)
    {
        if (code is BoundConstant)
            return null;
        HashSet<Local>? own = null;
        List<Expr>? uses = null;
        foreach (var node in code.DescendantsAndSelf())
        {
            if (DeclaredBy(node) is { } declared)
                (own ??= []).Add(declared);
            else if (node is BoundLocal or BoundMove || (includesStatics && node is BoundStatic && code is Expr))
                (uses ??= []).Add((Expr)node);
        }
        return uses?.Find(use => own?.Contains((use as BoundLocal)?.Local ?? (use as BoundMove)?.Local!) != true);
    }

    private static Local? DeclaredBy(BoundNode node) => node switch
    {
        BoundLet let => let.Local,
        BoundDeclare declaration => declaration.Local,
        BoundDeclaration declaration => declaration.Local,
        BoundFill fill => fill.Index,
        BoundHandler handler => handler.Variable,
        _ => null,
    };
}

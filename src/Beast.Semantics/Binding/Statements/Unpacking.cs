namespace Beast.Semantics.Binding;

/// <summary>Binds <c>auto ( a, _, c ) = value;</c></summary>
internal readonly struct Unpacking(Binder binder)
{
    public void Bind(UnpackStatementSyntax syntax)
    {
        var pattern = binder.Types.Bind(syntax.Type);
        var source = binder.Expressions.BindValue(syntax.Initializer.Value);
        using var stage = binder.In(
            binder.Stage == Stage.Runtime && !binder.AllowsCtimeTypes && binder.Db.IsCtimeOnly(source.Type) ? Stage.Immediate : binder.Stage);
        if (source.Type.IsClass && binder.Db.LayoutOf(source.Type).IsFaulty)
            source = new BoundError(source.At);
        var available = Spreading.FixedLength(source.Type) ?? (IsSequence(source.Type) ? long.MaxValue : Fields(source.Type).Count);
        if (!source.IsError && available < syntax.Variables.Count)
        {
            source = binder.Error(Descriptors.NoMatchingOverload, syntax.Ordinal, source.Type.IsClass
                ? $"{Words.A(source.Type)} has {available} parts, and {syntax.Variables.Count} are asked for"
                : $"{Words.A(source.Type)} has no parts to unpack");
        }
        if (CanMoveApart(source, pattern, syntax))
        {
            MoveApart(source, pattern is MutableType, syntax);
            return;
        }
        source = binder.Variables.Hold(source);

        var binds = syntax.Initializer.EqualsToken.Kind == SyntaxKind.ColonEqualsToken;
        for (var i = 0; i < syntax.Variables.Count; i++)
        {
            var variable = syntax.Variables[i];
            if (variable.Identifier.Text == "_")
                continue;
            var part = source.IsError ? source : Part(source, i, variable.Ordinal);
            var declared = variable.Type is null ? pattern : binder.Types.Bind(variable.Type);
            var type = declared.Referent == PrimitiveType.Auto ? binder.Initializers.Deduce(declared.Plain, part, binds) : declared.Plain;
            binder.Variables.Declare(
                variable.Identifier.Text,
                type.AsMutable(declared is MutableType),
                binder.Construction.Initialize(type, part),
                variable.Ordinal);
        }
    }

    /// <summary>Whether it is a temporary tuple whose elements become variables of their own types.</summary>
    private bool CanMoveApart(Expr source, BeastType pattern, UnpackStatementSyntax syntax) =>
        !source.IsPlace && source.Type.IsLibraryClass(LibraryClass.Tuple) && binder.Stage != Stage.Immediate && !binder.Is2017
        && pattern.Plain == PrimitiveType.Auto && syntax.Initializer.EqualsToken.Kind == SyntaxKind.EqualsToken
        && syntax.Variables.All(variable => variable.Type is null)
        && ((NamedType)source.Type).FlatArguments.All(element => element.HeldType is not ReferenceType);

    private void MoveApart(Expr tuple, bool isMutable, UnpackStatementSyntax syntax)
    {
        var at = syntax.Ordinal;
        var whole = new Local(null, tuple.Type, at) { IsTakenApart = true, IsDeferred = binder.Stage == Stage.Deferred };
        binder.Block.Add(new BoundDeclaration(at, whole, binder.Block.Complete(tuple)));
        Stack<Expr> skipped = [];
        for (var i = 0; i < Spreading.FixedLength(tuple.Type); i++)
        {
            var variable = i < syntax.Variables.Count && syntax.Variables[i].Identifier.Text != "_" ? syntax.Variables[i] : null;
            var part = Part(new BoundLocal(at, whole, Mutable: true), i, variable?.Ordinal ?? at);
            if (variable is null)
                skipped.Push(part);
            else
                binder.Variables.Declare(
                    variable.Identifier.Text,
                    part.Type.AsMutable(isMutable),
                    new BoundCopy(part.At, part),
                    variable.Ordinal);
        }
        foreach (var part in skipped)
            binder.Statements.Perform(new BoundDestroy(at, part));
    }

    private static bool IsSequence(BeastType type) => type.IsLibraryClass(LibraryClass.List) || type.IsLibraryClass(LibraryClass.Slice);

    /// <summary>An object's fields in the order in which they lie, so those of its bases first.</summary>
    private List<Field> Fields(BeastType type)
    {
        var db = binder.Db;
        List<Field> fields = [];
        for (Stack<BeastType> pending = new(type.IsClass ? [type] : []); pending.TryPop(out var next);)
        {
            fields.InsertRange(0, db.FieldsOf(next));
            foreach (var step in db.BasesOf(next).Where(step => !step.IsVirtual))
                pending.Push(step.Type);
        }
        return fields;
    }

    private Expr Part(Expr source, int index, int at)
    {
        if (IsSequence(source.Type) || Spreading.FixedLength(source.Type) is not null)
            return new Spreading(binder).Element(source, index, at);
        var field = Fields(source.Type)[index];
        return binder.Access.Check(field.Entity!, at)
            ? binder.Values.FieldOf(binder.Values.AsBase(source, field.Owner), field, at)
            : new BoundError(at);
    }
}

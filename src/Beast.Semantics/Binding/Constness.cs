namespace Beast.Semantics.Binding;

/// <summary>Words <c>notMutable</c> so that it says where the <c>!</c> goes.</summary>
internal static class Constness
{
    public static Problem Explain(Binder binder, Expr place, int at, string action)
    {
        var (reason, declaration, ordinal) = Blame(binder, place);
        var problem = new Problem(Descriptors.NotMutable, binder.Site(at), $"Cannot {action} this: {reason}");
        return declaration switch
        {
            null or { IsLibrary: true } => problem,
            { Kind: DeclarationKind.Function } when ordinal == 0 => Repaired(RepairKind.MarkMutating, 0),
            _ => FindType(binder.Db, declaration, ordinal, place) is { } type ? Repaired(RepairKind.Append, type.Ordinal) : problem,
        };

        Problem Repaired(RepairKind kind, int node) => problem with { Repair = new("Add '!'", kind, new IrSite(declaration, node), "!") };
    }

    private static (string Reason, Declaration? Declaration, int Ordinal) Blame(Binder binder, Expr place)
    {
        var here = binder.Subject.Declaration;
        while (true)
        {
            switch (place)
            {
                case BoundField { Instance.IsMutable: true, Field: var field }:
                    return ($"the field '{field.Name}' is constant; declare it as '{field.Type}! {field.Name}'",
                        field.Entity?.Declaration,
                        0);
                case BoundField { Field.Owner: ClosureType } capture:
                    return ($"a lambda holds a constant copy of '{capture.Field.Name}'; to change the variable, capture a reference to it",
                        null,
                        0);
                case BoundField field:
                    place = field.Instance;
                    break;
                case BoundBase part:
                    place = part.Instance;
                    break;
                case BoundLocal { Local.Name: Names.This } or BoundDereference { Pointer: BoundLocal { Local.Name: Names.This } }:
                    // A virtual function must keep the shape of its namesakes.
                    var isFree = binder.Subject.Role == Role.Declared && !binder.Subject.IsVirtual();
                    return ($"'{here.Name}' does not change its instance; declare it as '{here.Name}!'", isFree ? here : null, 0);
                case BoundLocal { Local: { Name: { } name } local }:
                    return ($"'{name}' is constant; declare it as '{local.Type}! {name}'", here, local.At);
                case BoundDereference { Pointer: BoundLocal { Local: { Name: { } name } local }, ChecksNull: var isDeclaredReference }:
                    return (
                        $"'{name}' {(isDeclaredReference ? "refers to" : "is a view of")} a constant {place.Type}; declare it as '{place.Type}!? {name}'",
                        here,
                        local.At);
                case BoundStatic variable:
                    return ($"'{variable.Variable.Identifier}' is constant; declare it as '{variable.Type}! {variable.Variable.Identifier}'",
                        variable.Variable.Declaration,
                        variable.Variable.Index);
                case BoundCtimeVariable { IsProtected: true }:
                    return ("run-time code sees compile-time data as constant", null, 0);
                case BoundCtimeVariable or BoundConstant { IsVariable: true }:
                    return ($"the compile-time variable is constant; a local one can be declared as '@ctime {place.Type}!'", null, 0);
                case BoundDereference when place.Root() is var owner && !ReferenceEquals(owner, place) && !owner.IsMutable:
                    place = owner;
                    break;
                default:
                    return ($"it is a constant {place.Type}; a reference that can change it is a '{place.Type}!?'", null, 0);
            }
        }
    }

    /// <summary>The syntax after which the <c>!</c> belongs, where that is plain.</summary>
    private static ExpressionSyntax? FindType(QueryContext db, Declaration declaration, int ordinal, Expr place)
    {
        var node = db.SyntaxOf(declaration)?.FindOrdinal(ordinal);
        var type = node switch
        {
            ParameterSyntax parameter => parameter.Type,
            VariableDeclarationSyntax variables => variables.Type,
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax variables } => variables.Type,
            VariableDeclaratorSyntax { Parent: DeclarationExpressionSyntax variable } => variable.Type,
            _ => null,
        };
        if (type is PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.QuestionToken } reference
            && place.Type is not ReferenceType)
            type = reference.Operand;
        return type is PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.ExclamationToken } ? null : type;
    }
}

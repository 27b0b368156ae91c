namespace Beast.Analyzers.Locals;

/// <summary>The functions of one file that may change their instance or an argument, by name.</summary>
internal sealed class ChangingFunctions
{
    private const int Instance = -1;

    private readonly HashSet<(string Name, int Position)> _changed = [];

    /// <summary>It reads green nodes, since the other threads wait for it.</summary>
    public ChangingFunctions(SyntaxTree tree)
    {
        var containers = new Stack<GreenList?>([((GreenCompilationUnit)tree.GetRoot().Green).Members]);
        while (containers.TryPop(out var members))
        {
            foreach (var member in members?.Items ?? [])
            {
                if (member is GreenFunctionDeclaration function)
                    Add(function);
                else
                    containers.Push((member as GreenClassDeclaration)?.Members ?? (member as GreenDeclarationBlock)?.Members);
            }
        }
    }

    /// <summary>
    /// Whether one of them is called on a value, or with it. Should an overload be meant, a constant value might pick another.
    /// </summary>
    public bool MayChange(ExpressionSyntax value) =>
        value.Parent switch
        {
            CallExpressionSyntax when value is MemberAccessExpressionSyntax callee => _changed.Contains(
                (callee.Name.Identifier.Text, Instance)),
            ArgumentListSyntax { Parent: CallExpressionSyntax { Expression: IdentifierNameSyntax callee } } list => _changed.Contains(
                (callee.Identifier.Text, list.Arguments.IndexOf(value))),
            _ => false,
        };

    private static bool IsMutableReference(GreenNode type) => type is GreenPostfixUnaryExpression
    {
        OperatorToken.Kind: SyntaxKind.QuestionToken,
        Operand: GreenPostfixUnaryExpression { OperatorToken.Kind: SyntaxKind.ExclamationToken },
    };

    private void Add(GreenFunctionDeclaration function)
    {
        if (function.ExclamationToken is not null)
            _changed.Add((function.Identifier.Text, Instance));
        var parametersAndCommas = ((GreenParameterList)function.ParameterList).Parameters?.Items ?? [];
        for (var index = 0; index < parametersAndCommas.Length; index += 2)
        {
            if (IsMutableReference(((GreenParameter)parametersAndCommas[index]).Type))
                _changed.Add((function.Identifier.Text, index / 2));
        }
    }
}

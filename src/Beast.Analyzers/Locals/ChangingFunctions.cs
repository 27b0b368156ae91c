namespace Beast.Analyzers.Locals;

/// <summary>The functions of one file that may change their instance or an argument, by name.</summary>
internal sealed class ChangingFunctions
{
    private const int Instance = -1;

    private readonly HashSet<(string Name, int Position)> _changed = [];

    public ChangingFunctions(SyntaxTree tree)
    {
        var declarations = tree.GetRoot().DescendantNodesAndSelf(node => node is CompilationUnitSyntax or ClassDeclarationSyntax or DeclarationBlockSyntax);
        foreach (var function in declarations.OfType<FunctionDeclarationSyntax>())
        {
            if (function.ExclamationToken.Kind != SyntaxKind.None)
                _changed.Add((function.Identifier.Text, Instance));
            var parameters = function.ParameterList.Parameters;
            for (var position = 0; position < parameters.Count; position++)
            {
                if (IsMutableReference(parameters[position].Type))
                    _changed.Add((function.Identifier.Text, position));
            }
        }
    }

    /// <summary>Whether one of them is called on a value, or with it. Should an overload be meant, a constant value might pick another.</summary>
    public bool MayChange(ExpressionSyntax value) => value.Parent switch
    {
        CallExpressionSyntax when value is MemberAccessExpressionSyntax callee => _changed.Contains((callee.Name.Identifier.Text, Instance)),
        ArgumentListSyntax { Parent: CallExpressionSyntax { Expression: IdentifierNameSyntax callee } } list =>
            _changed.Contains((callee.Identifier.Text, list.Arguments.IndexOf(value))),
        _ => false,
    };

    private static bool IsMutableReference(ExpressionSyntax type) => type is PostfixUnaryExpressionSyntax
    {
        OperatorToken.Kind: SyntaxKind.QuestionToken,
        Operand: PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.ExclamationToken },
    };
}

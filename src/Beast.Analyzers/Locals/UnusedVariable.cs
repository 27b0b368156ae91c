namespace Beast.Analyzers.Locals;

internal sealed class UnusedVariable : LocalRule
{
    public override DiagnosticDescriptor Descriptor { get; } =
        new("unusedVariable", DiagnosticSeverity.Warning, "'{0}' is never used")
        {
            Title = "A variable is never used",
            Description =
                "Remove it, or begin its name with `_`. "
                + "An object of a class of your own that has a destructor is not reported, since it may be there for that alone.",
            Example = "Void main() {\n\tInt count = 0;\n}",
        };

    public override Diagnostic? Check(Variable variable, FileAnalysisContext file)
    {
        if (variable.Uses.Count > 0
            || variable.Name.Text[0] == '_'
            || variable is { Declaration: null, Syntax.Parent: not UnpackStatementSyntax })
            return null;
        if (variable.Type?.IsScalar() != true && (variable.FindType(file) is not { } type || Owned(type, variable).EndsWithEffect()))
            return null;

        var diagnostic = Diagnostic.Create(Descriptor, variable.Name.GetLocation(), variable.Name.Text);
        var isInert =
            variable
                is { Value: null or LiteralExpressionSyntax, Syntax: VariableDeclaratorSyntax { ArgumentList: null, Dimensions: null } }
            && variable.Type!.IsScalar();
        return isInert && variable.Declaration is { Variables.Count: 1, Parent: { Parent: BlockSyntax or SwitchSectionSyntax } statement }
            ? diagnostic.WithFix(Shapes.Removal($"Remove '{variable.Name}'", statement))
            : diagnostic;
    }

    // A reference keeps the temporary that it is bound to alive.
    private static ITypeSymbol Owned(ITypeSymbol type, Variable variable) =>
        variable.Value is CallExpressionSyntax ? type.ReferencedType ?? type : type;
}

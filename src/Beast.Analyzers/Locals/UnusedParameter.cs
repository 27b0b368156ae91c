namespace Beast.Analyzers.Locals;

internal sealed class UnusedParameter : LocalRule
{
    public override DiagnosticDescriptor Descriptor { get; } =
        new("unusedParameter", DiagnosticSeverity.Warning, "The parameter '{0}' is never used")
        {
            Title = "A parameter is never used",
            Description =
                "Remove it, or begin its name with `_`. "
                + "Functions whose signature is prescribed, such as overrides and operators, are not reported.",
            Example = "Int first( Int a, Int b ) = a;",
        };

    public override Diagnostic? Check(Variable variable, FileAnalysisContext file) =>
        variable is { Uses: [], Syntax: ParameterSyntax, Name.Text: [not '_', ..], Function: var function }
        && function is not { Body: null, ExpressionBody: null }
        && function.Identifier.Text is "#ctor" or [not '#', ..]
        && !function.IsMarked("virtual", "override", "final", "export")
            ? Diagnostic.Create(Descriptor, variable.Name.GetLocation(), variable.Name.Text)
            : null;
}

namespace Beast.Analyzers.Rules;

internal sealed class UnreachableCodeRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new("unreachableCode", DiagnosticSeverity.Warning, "This never runs")
    {
        Title = "A statement can never run",
        Description = "Every path before it ends in `return`, `throw`, `break` or `continue`.",
        Example = "Void main() {\n\treturn;\n\twriteln( 1 );\n}",
    };

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context)
    {
        context.RegisterSyntaxNodeAction<BlockSyntax>((file, block) => Check(file, block.Statements));
        context.RegisterSyntaxNodeAction<SwitchSectionSyntax>((file, section) => Check(file, section.Statements));
    }

    private static void Check(FileAnalysisContext file, SyntaxList<StatementSyntax> statements)
    {
        for (var index = 1; index < statements.Count; index++)
        {
            if (AlwaysJumps(statements[index - 1]))
            {
                file.ReportDiagnostic(
                    Diagnostic.Create(
                        Rule,
                        file.SyntaxTree.GetLocation(TextSpan.FromBounds(statements[index].SpanStart, statements[^1].Span.End))));
                return;
            }
        }
    }

    private static bool AlwaysJumps(StatementSyntax first)
    {
        Stack<StatementSyntax>? others = null;
        for (var statement = first; ;)
        {
            if (statement is IfStatementSyntax { Else: { } otherwise } choice)
            {
                (others ??= []).Push(otherwise.Statement);
                statement = choice.Statement;
            }
            else if (statement is BlockSyntax { Statements: [.., var last] })
            {
                statement = last;
            }
            else if (statement is not (ReturnStatementSyntax or ThrowStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax))
            {
                return false;
            }
            else if (others is null || !others.TryPop(out statement!))
            {
                return true;
            }
        }
    }
}

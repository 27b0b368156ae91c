using Beast.Syntax.Utilities;

namespace Beast.Analyzers.Rules;

internal sealed class UnreachableCodeRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new("unreachableCode", DiagnosticSeverity.Warning, "This never runs")
    {
        Title = "A statement can never run",
        Description = "Every path before it ends in `return`, `throw`, `break`, `continue`, `panic` or an endless loop.",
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
            if (NeverCompletes(statements[index - 1], file))
            {
                var rest = TextSpan.FromBounds(statements[index].SpanStart, statements[^1].Span.End);
                file.ReportDiagnostic(Diagnostic.Create(Rule, file.SyntaxTree.GetLocation(rest)));
                return;
            }
        }
    }

    private static bool NeverCompletes(StatementSyntax statement, FileAnalysisContext file)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((statement, file), static s => NeverCompletes(s.statement, s.file));
        for (; statement is IfStatementSyntax { Else: { } otherwise } choice; statement = otherwise.Statement)
        {
            if (!NeverCompletes(choice.Statement, file))
                return false;
        }

        return statement switch
        {
            ReturnStatementSyntax or ThrowStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax => true,
            BlockSyntax block => Ends(block.Statements),
            TryStatementSyntax attempt => Ends(attempt.Block.Statements) && attempt.Handlers.All(handler => Ends(handler.Block.Statements)),
            WhileStatementSyntax { Condition: IdentifierNameSyntax { Identifier.Text: "true" } always } =>
                !HasBreak(statement) && file.SemanticModel.GetConstantValue(always, file.CancellationToken).Value is true,
            ForStatementSyntax { Condition: null } => !HasBreak(statement),
            SwitchStatementSyntax choice => choice.Sections.Any(section => section.Keyword.Kind == SyntaxKind.ElseKeyword)
                && choice.Sections.All(section => Ends(section.Statements)) && !HasBreak(statement),
            ExpressionStatementSyntax { Expression: CallExpressionSyntax { Expression: IdentifierNameSyntax callee } } =>
                callee.Identifier.Text == "panic"
                && file.SemanticModel.GetSymbolInfo(callee, file.CancellationToken).Symbol?.IsFromLibrary() == true,
            _ => false,
        };

        bool Ends(SyntaxList<StatementSyntax> statements) => statements is [.., var last] && NeverCompletes(last, file);
    }

    private static bool HasBreak(StatementSyntax statement) => statement.DescendantNodes().Any(node => node is BreakStatementSyntax);
}

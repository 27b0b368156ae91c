namespace Beast.Analyzers.Formatting;

/// <summary>Reports each edit that the formatter would make.</summary>
internal sealed class LayoutRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Indentation = new("indentation", DiagnosticSeverity.Warning, "{0}")
    {
        Title = "A line is indented wrongly",
        Description = "Indent with one tab for each level, so that every reader can choose their width.",
        Example = "Void main() {\n  writeln( 1 );\n}",
    };

    private static readonly DiagnosticDescriptor Spacing = new("spacing", DiagnosticSeverity.Warning, "{0}")
    {
        Title = "A space is missing or superfluous",
        Description = "Spaces go inside parentheses and brackets and around binary operators, as in `if( a + b > 0 )`.",
        Example = "Int sum(Int a, Int b) = a+b;",
    };

    private static readonly DiagnosticDescriptor Brace = new("bracePlacement", DiagnosticSeverity.Warning, "{0}")
    {
        Title = "An opening brace is on a line of its own",
        Description = "It belongs at the end of the line of the statement or declaration that it opens.",
        Example = "Void main()\n{\n}",
    };

    private static readonly DiagnosticDescriptor Decorator = new("decoratorPlacement", DiagnosticSeverity.Warning, "{0}")
    {
        Title = "A decorator is on a line of its own",
        Description = "It belongs on the line of what it decorates.",
        Example = "@inline\nInt one() = 1;",
    };

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Indentation, Spacing, Brace, Decorator];

    public override void Initialize(AnalysisContext context)
    {
        context.RegisterSyntaxNodeAction<CompilationUnitSyntax>(Check);
        context.RegisterSyntaxNodeAction<ModuleDirectiveSyntax>(Check);
        context.RegisterSyntaxNodeAction<DeclarationSyntax>(Check);
    }

    private static void Check(FileAnalysisContext file, SyntaxNode part)
    {
        if (part.Parent is not (null or CompilationUnitSyntax))
            return;
        foreach (var (aspect, change, problem) in LayoutScanner.Scan(part, file.CancellationToken))
        {
            var descriptor = aspect switch
            {
                LayoutAspect.Indentation => Indentation,
                LayoutAspect.Spacing => Spacing,
                LayoutAspect.Brace => Brace,
                _ => Decorator,
            };
            var span = aspect == LayoutAspect.Brace ? new TextSpan(change.Span.End, 1) : change.Span;
            file.ReportDiagnostic(
                Diagnostic
                    .Create(descriptor, file.SyntaxTree.GetLocation(span), problem)
                    .WithFix(new CodeFix("Correct the whitespace", change)));
        }
    }
}

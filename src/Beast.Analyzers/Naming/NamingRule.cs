using System.Runtime.CompilerServices;

namespace Beast.Analyzers.Naming;

/// <summary>Checks each declared name against the style of its kind.</summary>
internal sealed class NamingRule : DiagnosticAnalyzer
{
    private readonly ConditionalWeakTable<Compilation, SafeRenamer> _renamers = [];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => NameStyles.Rules;

    public override void Initialize(AnalysisContext context)
    {
        Register<ClassDeclarationSyntax>(node => node.Identifier);
        Register<EnumDeclarationSyntax>(node => node.Identifier);
        Register<EnumMemberSyntax>(node => node.Identifier);
        Register<DecoratorDeclarationSyntax>(node => node.Identifier);
        Register<FunctionDeclarationSyntax>(node => node.Identifier);
        Register<ParameterSyntax>(node => node.Identifier);
        Register<SimpleVariableSyntax>(node => node.Identifier);
        Register<ExceptDeclarationSyntax>(node => node.Identifier);
        Register<VariableDeclaratorSyntax>(node => node.Identifier);

        void Register<T>(Func<T, SyntaxToken> nameOf)
            where T : SyntaxNode => context.RegisterSyntaxNodeAction<T>((file, node) => Check(file, node, nameOf(node)));
    }

    private void Check(FileAnalysisContext file, SyntaxNode node, SyntaxToken name)
    {
        var symbol = NameStyles.NeedsSymbol(name) ? file.SemanticModel.GetDeclaredSymbol(node, file.CancellationToken) : null;

        // The name of an override is reported at its base.
        if (NameStyles.AdviceFor(name, symbol) is not { } advice
            || (node is FunctionDeclarationSyntax function && function.IsMarked("override")))
        {
            return;
        }

        var diagnostic = Diagnostic.Create(advice.Rule, name.GetLocation(), name.Text, advice.NewName);
        var renamer = _renamers.GetValue(file.Compilation, static compilation => new SafeRenamer(compilation));
        file.ReportDiagnostic(
            renamer.TryRename(name, advice.NewName, file.CancellationToken) is { } fix ? diagnostic.WithFix(fix) : diagnostic);
    }
}

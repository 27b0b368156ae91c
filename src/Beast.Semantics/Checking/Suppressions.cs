using System.Collections.Concurrent;

namespace Beast.Semantics.Checking;

/// <summary>Knows where each <c>@noWarning</c> holds.</summary>
internal sealed class Suppressions
{
    private readonly ConcurrentDictionary<SyntaxTree, ILookup<string, TextSpan>> _silenced = [];

    public bool Silences(DiagnosticDescriptor descriptor, Location location) =>
        descriptor.DefaultSeverity != DiagnosticSeverity.Error
        && location.SourceTree is { } tree
        && _silenced.GetOrAdd(tree, SpansById)[descriptor.Id].Any(span => span.Contains(location.SourceSpan.Start));

    private static ILookup<string, TextSpan> SpansById(SyntaxTree tree) => tree.NodesWithWord("noWarning")
        .OfType<DecoratorSyntax>()
        .SelectMany(decorator => decorator.ArgumentList?.Arguments.OfType<IdentifierNameSyntax>() ?? [])
        .ToLookup(id => id.Identifier.Text, id => Extent(id.FirstAncestorOrSelf<DecoratorSyntax>()!.Parent!));

    /// <summary>A label holds up to the next one.</summary>
    private static TextSpan Extent(SyntaxNode decorated)
    {
        if (decorated is not DecoratorLabelSyntax { Parent: { } container and not CompilationUnitSyntax })
            return decorated.FullSpan;
        var next = SyntaxPath
            .MembersOf(container)
            .FirstOrDefault(member => member is DecoratorLabelSyntax && member.Ordinal > decorated.Ordinal);
        return TextSpan.FromBounds(decorated.Position, next?.Position ?? container.FullSpan.End);
    }
}

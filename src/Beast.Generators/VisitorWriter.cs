namespace Beast.Generators;

/// <summary>Writes the method that each visitor has for each kind of node.</summary>
internal static class VisitorWriter
{
    public static string Write(Grammar grammar) => $$"""
        public abstract partial class SyntaxVisitor
        {
        {{grammar.ConcreteNodes.Lines(node => Method(node, "virtual void", "DefaultVisit(node)"))}}
        }

        public abstract partial class SyntaxVisitor<TResult>
        {
        {{grammar.ConcreteNodes.Lines(node => Method(node, "virtual TResult?", "DefaultVisit(node)"))}}
        }

        public abstract partial class SyntaxRewriter
        {
        {{grammar.ConcreteNodes.Lines(node => Method(node, "override SyntaxNode?", $"node.Update({node.Children.Commas(Rewrite)})"))}}
        }
        """;

    private static string Method(Node node, string result, string body) => $"""
            /// <summary>Called for each <see cref="{node.Red}"/>.</summary>
            public {result} Visit{node.Name}({node.Red} node) => {body};

        """;

    private static string Rewrite(Child child) =>
        child.IsToken ? $"VisitToken(node.{child.Name})"
        : child.IsList ? $"VisitList(node.{child.Name})"
        : child.IsOptional ? $"({child.RedType})Visit(node.{child.Name})"
        : $"VisitRequired(node.{child.Name})";
}

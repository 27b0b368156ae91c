namespace Beast.Generators;

/// <summary>Writes two factory methods for a node: one takes every child, the other only those that cannot be guessed.</summary>
internal static class FactoryWriter
{
    public static string Write(Grammar grammar) => $$"""
        public static partial class SyntaxFactory
        {
        {{grammar.ConcreteNodes.Lines(node => Full(node) + Short(node))}}
        }
        """;

    private static string Full(Node node) => $"""
            /// <summary>Makes a <see cref="{node.Red}"/> from all its children.</summary>
            public static {node.Red} {node.Name}({Parameters(node.Children)}) =>
                ({node.Red})new {node.Green}({node.Children.Commas(ToGreen)}).CreateRed();

        """;

    private static string Short(Node node)
    {
        var asked = node.Children.Where(child => Default(child) is null).ToList();
        return asked.Count == node.Children.Count ? "" : $"""

                /// <summary>Makes a <see cref="{node.Red}"/> with its usual punctuation and no optional part.</summary>
                public static {node.Red} {node.Name}({Parameters(asked)}) =>
                    {node.Name}({node.Children.Commas(child => Default(child) ?? child.Variable)});

            """;
    }

    private static string Parameters(IEnumerable<Child> children) => children.Commas(child => $"{child.RedType} {child.Variable}");

    private static string? Default(Child child) =>
        child.IsOptional || (child.Name == "Decorators") ? $"default({child.RedType})"
        : child.Name == "EndOfFileToken" ? "Token(SyntaxKind.EndOfFileToken)"
        : child.FixedKind is { } kind ? $"Token(SyntaxKind.{kind})"
        : null;

    private static string ToGreen(Child child) =>
        child.IsList ? $"{child.Variable}.ToGreen()"
        : child.IsOptional ? $"{child.Variable}{(child.IsToken ? "" : "?")}.Green"
        : $"{child.Variable}{(child.IsToken ? "" : "?")}.Green ?? throw new global::System.ArgumentNullException(nameof({child.Variable}))";
}

namespace Beast.Generators;

/// <summary>Writes the public nodes, which are made on demand over the green ones.</summary>
internal static class RedWriter
{
    public static string Write(Grammar grammar) => grammar.Nodes.Lines(node => node.IsAbstract ? Abstract(node) : Concrete(node));

    private static string Constructor(Node node) =>
        $"{node.Red}(GreenNode green, SyntaxNode? parent, int position, int ordinal) : base(green, parent, position, ordinal) {{ }}";

    private static string Abstract(Node node) => $$"""
        {{Code.Summary(node.Documentation)}}
        public abstract partial class {{node.Red}} : {{node.RedBase}}
        {
            private protected {{Constructor(node)}}
        {{node.Children.Lines(child => $"\n    {Describe(child)}\n    public abstract {child.RedType} {child.Name} {{ get; }}")}}
        }

        """;

    private static string Concrete(Node node)
    {
        var cached = node.Children.Where(child => !child.IsToken).ToList();
        return $$"""
            {{Code.Summary(node.Documentation)}}
            public sealed partial class {{node.Red}} : {{node.RedBase}}
            {
            {{cached.Lines(child =>
                $"    private {(child.IsWeak ? "object" : child.IsList ? "SyntaxNode[]" : "SyntaxNode")}? {child.Field};"
            )}}

                internal {{Constructor(node)}}

            {{node.Children.Lines(child => Property(node, child))}}
                /// <summary>Gives a node with these children, or this one if it has them already.</summary>
                public {{node.Red}} Update({{node.Children.Commas(child => $"{child.RedType} {child.Variable}")}}) =>
                    {{string.Join(" && ", node.Children.Select(child => $"{child.Variable} == this.{child.Name}"))}}
                        ? this
                        : ({{node.Red}})SyntaxFactory.{{node.Name}}({{node.Children.Commas(child =>
                child.Variable
            )}}).Green.WithAnnotations(Green.Annotations).CreateRed();

                /// <inheritdoc/>
                public override void Accept(SyntaxVisitor visitor) => visitor.Visit{{node.Name}}(this);

                /// <inheritdoc/>
                public override TResult? Accept<TResult>(SyntaxVisitor<TResult> visitor) where TResult : default => visitor.Visit{{node.Name}}(this);

                internal override object? GetRedSlot(int slot) => slot switch
                {
            {{cached.Lines(child => $"        {child.Slot} => {Fetch(child)},")}}
                    _ => null,
                };

                internal override bool Accepts(int slot, SyntaxNode? child) => slot switch
                {
            {{cached.Lines(child => $"        {child.Slot} => child is {child.Element}{(child.IsOptional ? " or null" : "")},")}}
                    _ => false,
                };
            }

            """;
    }

    private static string Property(Node node, Child child) => $$"""
            {{Describe(child)}}
            public {{(node.Inherits(child) ? "override " : "")}}{{child.RedType}} {{child.Name}} => {{Getter(node, child)}};

            /// <summary>Gives a copy with another <see cref="{{child.Name}}"/>.</summary>
            public {{node.Red}} With{{child.Name}}({{child.RedType}} {{child.Variable}}) =>
                Update({{node.Children.Commas(other => other == child ? child.Variable : "this." + other.Name)}});

        """;

    private static string Getter(Node node, Child child) =>
        child.IsToken ? $"GetToken({child.Slot})"
        : child.IsSeparated ? $"new({Fetch(child)}, (({node.Green})Green).{child.Name})"
        : child.IsList ? $"new({Fetch(child)})"
        : $"global::System.Runtime.CompilerServices.Unsafe.As<{child.Element}>({Fetch(child)}){(child.IsOptional ? "" : "!")}";

    private static string Fetch(Child child) =>
        child.IsWeak
            ? $"GetWeakChild(ref {child.Field}, {child.Slot})"
            : $"{child.Field} ?? Create{(child.IsList ? "List" : "Child")}(ref {child.Field}, {child.Slot})";

    private static string Describe(Child child)
    {
        var words = string.Concat(
            child.Name.Select(letter => char.IsUpper(letter) ? " " + char.ToLowerInvariant(letter) : letter.ToString()));
        var absence = !child.IsOptional ? "" : child.IsToken ? ", of kind `None` when absent" : ", if any";
        return Code.Summary($"The{words}{absence}.");
    }
}

namespace Beast.Generators;

/// <summary>Writes the green nodes, which know their width but not their place, and the factory that shares them.</summary>
internal static class GreenWriter
{
    public static string Write(Grammar grammar) => $$"""
        {{grammar.ConcreteNodes.Lines(Class)}}
        internal sealed partial class GreenFactory
        {
        {{grammar.ConcreteNodes.Lines(Factory)}}
        }
        """;

    private static string Factory(Node node)
    {
        var head = $"public {node.Green} {node.Name}({node.Children.Commas(child => $"{child.GreenType} {child.Variable}")})";
        var create = $"new {node.Green}({node.Children.Commas(child => child.Variable)})";
        return $$"""
                {{head}}
                {
                    ref var entry = ref EntryFor({{node.Children.Aggregate($"(int)SyntaxKind.{node.Name}", (hash, child) =>
                $"GreenNode.Mix({hash}, {child.Variable})"
            )}});
                    if (entry.Node is {{node.Green}} known && {{string.Join(
                " && ",
                node.Children.Select(child => $"known.{child.Name} == {child.Variable}")
            )}})
                        return known;
                    return entry.Remember({{create}});
                }

            """;
    }

    private static string Class(Node node) =>
        $$"""
            internal sealed class {{node.Green}} : GreenNode
            {
            {{node.Children.Lines(child => $"    public readonly {child.GreenType} {child.Name};")}}

                public {{node.Green}}({{node.Children.Commas(child => $"{child.GreenType} {child.Variable}")}})
                    : base(SyntaxKind.{{node.Name}}, nodeCount: 1)
                {
            {{node.Children.Lines(child => $"        Adopt({child.Name} = {child.Variable});")}}
                }

                public override int SlotCount => {{node.Children.Count}};

                public override GreenNode? GetSlot(int index) => index switch
                {
            {{node.Children.Lines(child => $"        {child.Slot} => {child.Name},")}}
                    _ => null,
                };

                public override bool IsSeparated(int slot) => {{string.Join(
                " || ",
                node.Children.Where(child => child.IsSeparated).Select(child => $"slot == {child.Slot}").DefaultIfEmpty("false")
            )}};

                public override SyntaxNode CreateRed(SyntaxNode? parent, int position, int ordinal) => new {{node.Red}}(this, parent, position, ordinal);

                protected override GreenNode Create(GreenNode?[] slots) =>
                    new {{node.Green}}({{node.Children.Commas(child => $"({child.GreenType})slots[{child.Slot}]!")}});
            }

            """;
}

namespace Beast.Generators;

/// <summary>Writes the green nodes, which know their width but not their place.</summary>
internal static class GreenWriter
{
    public static string Write(Grammar grammar) => grammar.ConcreteNodes.Lines(node => $$"""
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

            public override bool IsSeparated(int slot) => {{string.Join(" || ", node.Children.Where(child => child.IsSeparated).Select(child => $"slot == {child.Slot}").DefaultIfEmpty("false"))}};

            public override SyntaxNode CreateRed(SyntaxNode? parent, int position, int ordinal) => new {{node.Red}}(this, parent, position, ordinal);

            protected override GreenNode Create(GreenNode?[] slots) =>
                new {{node.Green}}({{node.Children.Commas(child => $"({child.GreenType})slots[{child.Slot}]!")}});
        }

        """);
}

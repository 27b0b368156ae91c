namespace Beast.Syntax;

/// <summary>The elements of a list, with their separators between them. An empty list is null.</summary>
internal sealed class GreenList : GreenNode
{
    private GreenList(GreenNode[] items)
        : base(SyntaxKind.List, nodeCount: 0)
    {
        Items = items;
        foreach (var item in items)
            Adopt(item);
    }

    public GreenNode[] Items { get; }

    public override int SlotCount => Items.Length;

    /// <summary>Takes over the array.</summary>
    public static GreenList? Of(params GreenNode[] items) => items.Length == 0 ? null : new GreenList(items);

    public override GreenNode? GetSlot(int index) => Items[index];

    protected override GreenNode Create(GreenNode?[] slots) => new GreenList(slots!);
}

namespace Beast.Syntax;

/// <summary>Reads and changes the first and last token of a node, which hold the trivia around it.</summary>
internal static class GreenEdges
{
    public static GreenToken First(GreenNode node) => Edge(node, isLast: false, path: null);

    public static GreenToken Last(GreenNode node) => Edge(node, isLast: true, path: null);

    public static GreenNode ChangeLast(GreenNode node, Func<GreenToken, GreenToken> change) => Change(node, isLast: true, change);

    public static GreenNode WithLeading(this GreenNode node, string trivia) =>
        Change(node, isLast: false, token => token.WithTrivia(trivia, token.Trailing));

    public static GreenNode WithTrailing(this GreenNode node, string trivia) =>
        ChangeLast(node, token => token.WithTrivia(token.Leading, trivia));

    public static GreenNode WithTriviaFrom(this GreenNode node, GreenNode other) =>
        node.WithLeading(First(other).Leading).WithTrailing(Last(other).Trailing);

    private static GreenNode Change(GreenNode node, bool isLast, Func<GreenToken, GreenToken> change)
    {
        var path = new Stack<(GreenNode Parent, int Slot)>();
        node = change(Edge(node, isLast, path));
        foreach (var (parent, slot) in path)
        {
            var slots = parent.GetSlots();
            slots[slot] = node;
            node = parent.WithSlots(slots);
        }

        return node;
    }

    /// <summary>Passes over missing tokens, unless there is nothing else.</summary>
    private static GreenToken Edge(GreenNode node, bool isLast, Stack<(GreenNode, int)>? path)
    {
        while (node is not GreenToken)
        {
            var slot = isLast ? node.SlotCount - 1 : 0;
            while (node.GetSlot(slot) is not { } child || (child.FullWidth == 0 && node.FullWidth > 0))
            {
                slot += isLast ? -1 : 1;
                if ((uint)slot >= (uint)node.SlotCount)
                    throw new InvalidOperationException($"The {node.Kind} has no tokens.");
            }

            path?.Push((node, slot));
            node = node.GetSlot(slot)!;
        }

        return (GreenToken)node;
    }
}

namespace Beast.Syntax;

/// <summary>Goes down a tree to one place, making only the nodes on the way.</summary>
internal static class TreeSearch
{
    public static SyntaxToken FindToken(SyntaxNode node, int position)
    {
        while (true)
        {
            var (slot, end) = (-1, node.Position);
            while (end <= position)
                end += node.Green.GetSlot(++slot)?.FullWidth ?? 0;

            var red = node.GetRedSlot(slot);
            if (red is null)
                return node.GetToken(slot);
            if (red is not SyntaxNode[] list)
            {
                node = (SyntaxNode)red;
                continue;
            }

            var index = LastAtOrBefore(list, position, static item => item.Position);
            var itemEnd = list[index].FullSpan.End;
            if (position >= itemEnd)
                return new SyntaxToken(node, (GreenToken)node.Green.GetSlot(slot)!.GetSlot((2 * index) + 1)!, itemEnd);
            node = list[index];
        }
    }

    public static SyntaxNode FindOrdinal(SyntaxNode node, int ordinal)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)(ordinal - node.Ordinal), (uint)node.Green.NodeCount, nameof(ordinal));
        while (node.Ordinal != ordinal)
        {
            var (slot, end) = (-1, node.Ordinal + 1);
            while (end <= ordinal)
                end += node.Green.GetSlot(++slot)?.NodeCount ?? 0;
            var red = node.GetRedSlot(slot)!;
            node = red is SyntaxNode[] list ? list[LastAtOrBefore(list, ordinal, static item => item.Ordinal)] : (SyntaxNode)red;
        }

        return node;
    }

    private static int LastAtOrBefore(SyntaxNode[] list, int value, Func<SyntaxNode, int> keyOf)
    {
        var (low, high) = (0, list.Length - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (keyOf(list[middle]) <= value)
                low = middle;
            else
                high = middle - 1;
        }

        return low;
    }
}

namespace Beast.Syntax;

/// <summary>Enumerates the parts of a tree. Nothing here recurses, since flat chains make trees of any depth.</summary>
internal static class TreeWalk
{
    public static List<SyntaxNode> ChildNodes(SyntaxNode node)
    {
        var children = new List<SyntaxNode>();
        for (var slot = 0; slot < node.Green.SlotCount; slot++)
        {
            var red = node.GetRedSlot(slot);
            if (red is SyntaxNode child)
                children.Add(child);
            else if (red is not null)
                children.AddRange((SyntaxNode[])red);
        }

        return children;
    }

    public static List<SyntaxNodeOrToken> Children(SyntaxNode node)
    {
        var children = new List<SyntaxNodeOrToken>();
        var position = node.Position;
        for (int slot = 0, count = node.Green.SlotCount; slot < count; slot++)
        {
            var green = node.Green.GetSlot(slot);
            if (green is GreenList list)
            {
                var nodes = (SyntaxNode[])node.GetRedSlot(slot)!;
                var next = 0;
                foreach (var item in list.Items)
                {
                    children.Add(item is GreenToken separator ? new SyntaxToken(node, separator, position) : (SyntaxNodeOrToken)nodes[next++]);
                    position += item.FullWidth;
                }
            }
            else if (green is not null)
            {
                children.Add(green is GreenToken token ? new SyntaxToken(node, token, position) : (SyntaxNodeOrToken)(SyntaxNode)node.GetRedSlot(slot)!);
                position += green.FullWidth;
            }
        }

        return children;
    }

    public static IEnumerable<SyntaxNode> Nodes(SyntaxNode root, Func<SyntaxNode, bool>? descend)
    {
        var pending = new Stack<SyntaxNode>();
        pending.Push(root);
        while (pending.TryPop(out var node))
        {
            yield return node;
            if (node.Green.NodeCount == 1 || descend?.Invoke(node) == false)
                continue;

            for (var slot = node.Green.SlotCount - 1; slot >= 0; slot--)
            {
                var red = node.GetRedSlot(slot);
                if (red is SyntaxNode child)
                    pending.Push(child);
                else if (red is SyntaxNode[] list)
                    PushReversed(pending, list);
            }
        }
    }

    public static IEnumerable<SyntaxNodeOrToken> NodesAndTokens(SyntaxNode root)
    {
        yield return root;
        var open = new Frame[16];
        var (depth, position) = (0, root.Position);
        open[0].Node = root;
        while (depth >= 0)
        {
            var node = open[depth].Node;
            var green = open[depth].Advance(out var slot, out var index);
            if (green is null)
            {
                depth--;
            }
            else if (green is GreenToken token)
            {
                yield return new SyntaxToken(node, token, position);
                position += token.FullWidth;
            }
            else
            {
                var child = index < 0 ? (SyntaxNode)node.GetRedSlot(slot)! : ((SyntaxNode[])node.GetRedSlot(slot)!)[node.Green.IsSeparated(slot) ? index / 2 : index];
                yield return child;
                if (++depth == open.Length)
                    Array.Resize(ref open, 2 * depth);
                open[depth] = new Frame { Node = child };
            }
        }
    }

    public static IEnumerable<SyntaxToken> Tokens(SyntaxNode root)
    {
        foreach (var item in NodesAndTokens(root))
        {
            if (item.IsToken)
                yield return item.AsToken();
        }
    }

    private static void PushReversed(Stack<SyntaxNode> pending, SyntaxNode[] list)
    {
        for (var index = list.Length - 1; index >= 0; index--)
            pending.Push(list[index]);
    }

    /// <summary>A node, and how far a walk has come among its children.</summary>
    private struct Frame
    {
        public SyntaxNode Node;

        private int _slot;
        private int _item;

        /// <summary>Gives the next child, or null, with its slot and its index in the list there, or else -1.</summary>
        public GreenNode? Advance(out int slot, out int index)
        {
            for (; (slot = _slot) < Node.Green.SlotCount; (_slot, _item) = (_slot + 1, 0))
            {
                var green = Node.Green.GetSlot(slot);
                if (green is GreenList list && _item < list.Items.Length)
                    return list.Items[index = _item++];
                if (green is not (null or GreenList))
                {
                    (_slot, index) = (slot + 1, -1);
                    return green;
                }
            }

            index = -1;
            return null;
        }
    }
}

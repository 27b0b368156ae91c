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
        AddChildren(node, children);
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
        List<SyntaxNodeOrToken> pending = [root];
        while (pending.Count > 0)
        {
            var rest = pending.Count - 1;
            var item = pending[rest];
            pending.RemoveAt(rest);
            yield return item;
            if (item.AsNode() is { } node)
            {
                AddChildren(node, pending);
                pending.Reverse(rest, pending.Count - rest);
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

    private static void AddChildren(SyntaxNode node, List<SyntaxNodeOrToken> children)
    {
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
    }
}

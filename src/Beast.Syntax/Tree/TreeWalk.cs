namespace Beast.Syntax;

/// <summary>Enumerates the parts of a tree. Nothing here recurses, since flat chains make trees of any depth.</summary>
internal static class TreeWalk
{
    private const int UsualPending = 12;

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
                    children.Add(
                        item is GreenToken separator ? new SyntaxToken(node, separator, position) : (SyntaxNodeOrToken)nodes[next++]);
                    position += item.FullWidth;
                }
            }
            else if (green is not null)
            {
                children.Add(
                    green is GreenToken token
                        ? new SyntaxToken(node, token, position)
                        : (SyntaxNodeOrToken)(SyntaxNode)node.GetRedSlot(slot)!);
                position += green.FullWidth;
            }
        }

        return children;
    }

    public static IEnumerable<SyntaxNode> Nodes(SyntaxNode[] roots, Func<SyntaxNode, bool>? descend = null)
    {
        var pending = new Stack<Pending>(roots.Length + UsualPending);
        PushReversed(pending, roots);
        while (pending.TryPop(out var next))
        {
            var node = next.Node;
            yield return node;
            if (node.Green.NodeCount == 1 || descend?.Invoke(node) == false)
                continue;

            for (var slot = node.Green.SlotCount - 1; slot >= 0; slot--)
            {
                var red = node.GetRedSlot(slot);
                if (red is SyntaxNode child)
                    pending.Push(new(child));
                else if (red is SyntaxNode[] list)
                    PushReversed(pending, list);
            }
        }
    }

    public static IEnumerable<SyntaxNodeOrToken> NodesAndTokens(SyntaxNode root)
    {
        for (var cursor = new TreeCursor(root); cursor.MoveNext();)
            yield return cursor.IsToken ? cursor.Token : cursor.Node;
    }

    public static IEnumerable<SyntaxToken> Tokens(SyntaxNode root)
    {
        for (var cursor = new TreeCursor(root); cursor.MoveNext();)
        {
            if (cursor.IsToken)
                yield return cursor.Token;
        }
    }

    private static void PushReversed(Stack<Pending> pending, SyntaxNode[] list)
    {
        for (var index = list.Length - 1; index >= 0; index--)
            pending.Push(new(list[index]));
    }

    /// <summary>Storing a struct in an array needs no check of its type.</summary>
    private readonly record struct Pending(SyntaxNode Node);
}

namespace Beast.Syntax.Parsing;

/// <summary>Finds the statements and declarations of an old tree that would parse the same in the changed text.</summary>
internal sealed class NodeReuse(GreenNode oldRoot, TextSpan change, int newLength)
{
    // The way down to the last place asked for. The parser moves forward, so each search goes on from there.
    private readonly List<Cursor> _path = [];

    public int NewLength => newLength;

    /// <summary>Gives the longest run of sound siblings that begins at a position of the new text and stays clear of the change.</summary>
    public ReadOnlySpan<GreenNode> Find(int position, bool isStatement, int depthLeft, out int width)
    {
        width = 0;
        var isAfter = position >= change.Start + newLength;
        if (!isAfter && position >= change.Start)
            return [];

        // A byte-order mark is sound only at the very start.
        var oldPosition = isAfter ? position - newLength + change.Length : position;
        if ((oldPosition == 0 && position != 0) || Descend(oldPosition, isStatement) is not { Node: GreenList list, Slot: var first })
            return [];

        var items = list.Items;
        var limit = isAfter ? int.MaxValue : change.Start - Lexing.TokenScanner.Lookahead - position;
        var end = first;
        while (end < items.Length
            && items[end] is { ContainsDiagnostics: false } item
            && width + item.FullWidth <= limit
            && item.Height < Math.Min(depthLeft, byte.MaxValue))
            width += items[end++].FullWidth;
        if (!isAfter && end > first && CanGrow(items[end - 1]))
            width -= items[--end].FullWidth;
        return items.AsSpan(first..end);
    }

    /// <summary>Whether a following <c>else</c>, <c>except</c> or <c>finally</c> might become part of the node.</summary>
    private static bool CanGrow(GreenNode node) =>
        node.Kind
            is SyntaxKind.IfStatement
                or SyntaxKind.WhileStatement
                or SyntaxKind.ForStatement
                or SyntaxKind.ForEachStatement
                or SyntaxKind.TryStatement
                or SyntaxKind.DecoratedStatement
                or SyntaxKind.ConditionalDeclaration;

    private static bool HoldsList(GreenNode owner, GreenNode list, bool isStatement) => owner switch
    {
        GreenBlock => isStatement,
        GreenSwitchSection section => isStatement && list == section.Statements,
        GreenCompilationUnit => !isStatement,
        GreenClassDeclaration type => !isStatement && list == type.Members,
        GreenEnumDeclaration type => !isStatement && list == type.Members,
        GreenDeclarationBlock block => !isStatement && list == block.Members,
        _ => false,
    };

    private Cursor? Descend(int position, bool isStatement)
    {
        while (_path.Count > 0 && (position < _path[^1].SlotStart || position >= _path[^1].End))
            _path.RemoveAt(_path.Count - 1);
        if (position >= oldRoot.FullWidth)
            return null;
        if (_path.Count == 0)
            _path.Add(new Cursor(oldRoot, 0));

        while (true)
        {
            var cursor = _path[^1];
            var child = cursor.MoveTo(position);
            if (cursor.SlotStart == position && cursor.Node is GreenList && HoldsList(_path[^2].Node, cursor.Node, isStatement))
                return cursor;
            if (child is GreenToken)
                return null;
            _path.Add(new Cursor(child, cursor.SlotStart));
        }
    }

    private sealed class Cursor(GreenNode node, int start)
    {
        public GreenNode Node { get; } = node;

        public int End { get; } = start + node.FullWidth;

        public int Slot { get; private set; }

        public int SlotStart { get; private set; } = start;

        public GreenNode MoveTo(int position)
        {
            for (; ; Slot++)
            {
                if (Node.GetSlot(Slot) is not { } child)
                    continue;
                if (position < SlotStart + child.FullWidth)
                    return child;
                SlotStart += child.FullWidth;
            }
        }
    }
}

namespace Beast.Syntax;

/// <summary>Goes through a node and all the nodes and tokens below it in source order, without recursion.</summary>
internal sealed class TreeCursor(SyntaxNode root)
{
    private Frame[] _open = new Frame[16];
    private int _depth = -1;
    private int _position = root.Position;
    private GreenToken? _token;
    private bool _hasBegun;

    public bool IsToken => _token is not null;

    /// <summary>The current node, or the parent of the current token.</summary>
    public SyntaxNode Node => _open[_depth].Node;

    public SyntaxToken Token => new(Node, _token, _position);

    public bool MoveNext()
    {
        if (!_hasBegun)
            return _hasBegun = Enter(root);

        _position += _token?.FullWidth ?? 0;
        for (; _depth >= 0; _depth--)
        {
            ref var frame = ref _open[_depth];
            if (frame.Advance(out var slot, out var index) is not { } green)
                continue;
            if ((_token = green as GreenToken) is not null)
                return true;
            var red = frame.Node.GetRedSlot(slot)!;
            return Enter(index < 0 ? (SyntaxNode)red : ((SyntaxNode[])red)[frame.Node.Green.IsSeparated(slot) ? index / 2 : index]);
        }

        return false;
    }

    private bool Enter(SyntaxNode node)
    {
        if (++_depth == _open.Length)
            Array.Resize(ref _open, 2 * _depth);
        _open[_depth].Begin(node);
        return true;
    }

    private struct Frame
    {
        private int _slotCount;
        private int _slot;
        private int _item;

        public SyntaxNode Node { get; private set; }

        public void Begin(SyntaxNode node) => (Node, _slotCount, _slot, _item) = (node, node.Green.SlotCount, 0, 0);

        /// <summary>The next child, with its index if it is in a list, and otherwise -1.</summary>
        public GreenNode? Advance(out int slot, out int index)
        {
            for (index = -1; (slot = _slot) < _slotCount; (_slot, _item) = (_slot + 1, 0))
            {
                var green = Node.Green.GetSlot(slot);
                if (green is GreenList list)
                {
                    if (_item < list.Items.Length)
                        return list.Items[index = _item++];
                }
                else if (green is not null)
                {
                    _slot++;
                    return green;
                }
            }

            return null;
        }
    }
}

namespace Beast.Syntax.Editing;

/// <summary>Collects edits of one tree and applies them all at once, from the leaves up, rebuilding only the nodes above them.</summary>
internal sealed class TreeEdits(SyntaxNode root)
{
    private readonly Dictionary<SyntaxNodeOrToken, Edit> _edits = [];
    private readonly HashSet<SyntaxNode> _dirty = [root];

    /// <summary>Whether the comments after a separator stay when it goes with a removed node.</summary>
    public bool KeepsComments { get; init; }

    public static SyntaxNode Replacement(SyntaxNode? computed) =>
        computed ?? throw new InvalidOperationException("A node cannot be replaced by null; remove it instead.");

    /// <summary>Changes a node or token. The change is given it with all other edits of it and below it applied.</summary>
    public void Replace(SyntaxNodeOrToken target, Func<GreenNode, GreenNode> change) => EditOf(target).Changes.Add(change);

    public void Insert(SyntaxNode target, IEnumerable<GreenNode> nodes, bool isAfter)
    {
        var edit = EditOf(target);
        (isAfter ? edit.After : edit.Before).AddRange(nodes);
    }

    /// <summary>Removes a node, and leaves some trivia in its place.</summary>
    public void Remove(SyntaxNode target, string remainder)
    {
        var edit = EditOf(target);
        (edit.IsRemoved, edit.Remainder) = (true, remainder);
    }

    public SyntaxNode Apply()
    {
        if (_edits.Count == 0)
            return root;

        var rebuilt = new Dictionary<SyntaxNode, GreenNode>();
        foreach (var node in _dirty.OrderByDescending(node => node.Ordinal))
            rebuilt[node] = Rebuild(node, rebuilt);

        if (!_edits.TryGetValue(root, out var own))
            return rebuilt[root].CreateRed();
        return own.Apply(rebuilt[root]) is [var only]
            ? only.CreateRed()
            : throw new InvalidOperationException("The root can only be replaced by one node.");
    }

    private Edit EditOf(SyntaxNodeOrToken target)
    {
        if (target.Kind == SyntaxKind.None)
            throw new ArgumentException("An absent token cannot be edited; use its parent's With method.", nameof(target));
        var above = target.AsNode() == root ? root : target.Parent;
        var path = new List<SyntaxNode>();
        for (; above is not null && !_dirty.Contains(above); above = above.Parent)
            path.Add(above);
        if (above is null)
            throw new ArgumentException(
                $"The {target.Kind} belongs to another tree. Each edit makes a new tree, with new nodes.",
                nameof(target));

        _dirty.UnionWith(path);
        return _edits.TryGetValue(target, out var edit) ? edit : _edits[target] = new Edit();
    }

    private GreenNode Rebuild(SyntaxNode node, Dictionary<SyntaxNode, GreenNode> rebuilt)
    {
        var slots = node.Green.GetSlots();
        var children = new Queue<SyntaxNodeOrToken>(TreeWalk.Children(node));
        var remainder = "";
        for (var slot = 0; slot < slots.Length; slot++)
        {
            if (slots[slot] is GreenList list)
                slots[slot] = RebuildList(list, slot);
            else if (slots[slot] is not null)
                slots[slot] = Single(Next(slot), slot);
        }

        var result = node.Green.WithSlots(slots);
        return remainder.Length == 0 ? result : result.WithTrailing(GreenEdges.Last(result).Trailing + remainder);

        List<GreenNode> Next(int slot)
        {
            var child = children.Dequeue();
            var green = child.AsNode() is { } inner ? rebuilt.GetValueOrDefault(inner, inner.Green) : child.AsToken().Green!;
            var results = _edits.TryGetValue(child, out var edit) ? edit.Apply(green) : [green];
            if (edit is not null && child.IsNode && results.Find(result => !node.Accepts(slot, result.CreateRed())) is { } misfit)
                throw new InvalidOperationException($"A {node.Kind} cannot hold a {misfit.Kind} in place of its {child.Kind}.");
            if (remainder.Length > 0 && results.Count > 0)
                (results[0], remainder) = (results[0].WithLeading(remainder + GreenEdges.First(results[0]).Leading), "");
            remainder += edit?.Remainder;
            return results;
        }

        GreenNode? Single(List<GreenNode> results, int slot) => results switch
        {
            [var only] => only,
            [] when node.Accepts(slot, null) => null,
            _ => throw new InvalidOperationException($"This child of a {node.Kind} is not in a list, so there must be exactly one."),
        };

        GreenList? RebuildList(GreenList list, int slot)
        {
            var isSeparated = node.Green.IsSeparated(slot);
            var items = new List<GreenNode>();
            foreach (var (index, item) in list.Items.Index())
            {
                if (item is GreenToken && items is [] or [.., GreenToken])
                {
                    if (CommentsAfter(children.Dequeue().AsToken().Green!) is { } comments)
                        remainder += IndentationOf(list.Items[index - 1]) + comments.TrimStart();
                    continue;
                }

                foreach (var result in Next(slot))
                {
                    if (isSeparated && result is not GreenToken && items is [.., not GreenToken and var last])
                    {
                        items[^1] = last.WithTrailing("");
                        items.Add(Separator(node));
                    }

                    items.Add(result);
                }
            }

            if (isSeparated && list.Items[^1] is not GreenToken && items is [.., var kept, GreenToken dropped])
            {
                items.RemoveAt(items.Count - 1);
                items[^1] =
                    CommentsAfter(dropped) is { } comments ? kept.WithTrailing(GreenEdges.Last(kept).Trailing + comments)
                    : kept.TrailingWidth > 0 || list.TrailingWidth == 0 ? kept
                    : kept.WithTrailing(GreenEdges.Last(list).EndsLine ? "\n" : " ");
            }

            return GreenList.Of([.. items]);
        }
    }

    private string? CommentsAfter(GreenToken separator) =>
        KeepsComments && SyntaxToken.Detached(separator).TrailingTrivia.Any(trivia => SyntaxFacts.IsComment(trivia.Kind))
            ? separator.Trailing
            : null;

    private static string IndentationOf(GreenNode node) =>
        SyntaxToken.Detached(GreenEdges.First(node)).LeadingTrivia is [.., { Kind: SyntaxKind.WhitespaceTrivia } last] ? $"{last}" : "";

    private static GreenToken Separator(SyntaxNode owner) =>
        owner is ModuleNameSyntax ? new GreenToken(SyntaxKind.DotToken, ".", 0, ".") : new GreenToken(SyntaxKind.CommaToken, ", ", 0, ",");

    private sealed class Edit
    {
        public List<Func<GreenNode, GreenNode>> Changes { get; } = [];

        public List<GreenNode> Before { get; } = [];

        public List<GreenNode> After { get; } = [];

        public bool IsRemoved { get; set; }

        public string Remainder { get; set; } = "";

        public List<GreenNode> Apply(GreenNode green) =>
            IsRemoved ? [.. Before, .. After] : [.. Before, Changes.Aggregate(green, (current, change) => change(current)), .. After];
    }
}

using System.Runtime.CompilerServices;
using System.Text;

namespace Beast.Syntax;

[Flags]
internal enum GreenFlags : byte
{
    None = 0,
    ContainsDiagnostics = 1,
    ContainsAnnotations = 2,
}

/// <summary>A node, token or list that knows neither its parent nor its position, so that any number of trees can share it.</summary>
internal abstract class GreenNode(SyntaxKind kind, int nodeCount)
{
    public SyntaxKind Kind { get; } = kind;

    public GreenFlags Flags { get; protected set; }

    /// <summary>The levels below this one, up to <see cref="byte.MaxValue"/>.</summary>
    public byte Height { get; private set; }

    public int FullWidth { get; protected set; }

    public int LeadingWidth { get; protected set; }

    public int TrailingWidth { get; protected set; }

    /// <summary>The nodes in this subtree, itself included. Tokens and lists do not count.</summary>
    public int NodeCount { get; private set; } = nodeCount;

    /// <summary>A hash of the kind and of all the text below, by which <see cref="GreenFactory"/> finds an equal node.</summary>
    public int Hash { get; protected set; } = (int)kind;

    public SyntaxAnnotation[]? Annotations { get; private set; }

    public int Width => FullWidth - LeadingWidth - TrailingWidth;

    /// <summary>Whether anything below is faulty: it has a diagnostic, is missing, or holds skipped text.</summary>
    public bool ContainsDiagnostics => (Flags & GreenFlags.ContainsDiagnostics) != 0;

    public abstract int SlotCount { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mix(int hash, GreenNode? child) => (hash * 1_000_003) + (child?.Hash ?? 0);

    public abstract GreenNode? GetSlot(int index);

    /// <summary>Whether a slot holds a list with separators.</summary>
    public virtual bool IsSeparated(int slot) => false;

    public virtual SyntaxNode CreateRed(SyntaxNode? parent, int position, int ordinal) =>
        throw new InvalidOperationException($"{Kind} is no node.");

    public SyntaxNode CreateRed() => CreateRed(null, 0, 0);

    public GreenNode WithSlots(GreenNode?[] slots) => Create(slots).WithAnnotations(Annotations);

    public GreenNode?[] GetSlots()
    {
        var slots = new GreenNode?[SlotCount];
        for (var index = 0; index < slots.Length; index++)
            slots[index] = GetSlot(index);
        return slots;
    }

    public GreenNode WithAnnotations(SyntaxAnnotation[]? annotations)
    {
        if (annotations == Annotations)
            return this;
        var copy = Create(GetSlots());
        if (annotations is { Length: > 0 })
        {
            copy.Annotations = annotations;
            copy.Flags |= GreenFlags.ContainsAnnotations;
        }

        return copy;
    }

    /// <summary>Compares all but trivia.</summary>
    public bool IsEquivalentTo(GreenNode? other) => GreenEquivalence.AreEquivalent(this, other, ignoreBodies: false);

    /// <summary>Compares all but trivia and what is inside the bodies of functions.</summary>
    public bool IsOutlineEquivalentTo(GreenNode? other) => GreenEquivalence.AreEquivalent(this, other, ignoreBodies: true);

    /// <summary>The tokens below, in order, each with its offset. Only subtrees that have all the given flags are entered.</summary>
    public IEnumerable<(GreenToken Token, int Offset)> Tokens(GreenFlags flags = GreenFlags.None)
    {
        var pending = new Stack<GreenNode>();
        pending.Push(this);
        var offset = 0;
        while (pending.TryPop(out var node))
        {
            if ((node.Flags & flags) != flags)
            {
                offset += node.FullWidth;
            }
            else if (node is GreenToken token)
            {
                yield return (token, offset);
                offset += token.FullWidth;
            }
            else
            {
                for (var index = node.SlotCount - 1; index >= 0; index--)
                {
                    if (node.GetSlot(index) is { } child)
                        pending.Push(child);
                }
            }
        }
    }

    public string ToFullString()
    {
        var text = new StringBuilder(FullWidth);
        foreach (var (token, _) in Tokens())
            text.Append(token.FullText);
        return text.ToString();
    }

    public override string ToString() => ToFullString().Substring(LeadingWidth, Width);

    /// <summary>Makes a new instance of this kind, without annotations of its own.</summary>
    protected abstract GreenNode Create(GreenNode?[] slots);

    /// <summary>Accounts for the next child. Only constructors call it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Adopt(GreenNode? child)
    {
        Hash = Mix(Hash, child);
        if (child is null)
            return;

        Flags |= child.Flags;
        NodeCount += child.NodeCount;
        if (child.Height >= Height)
            Height = (byte)Math.Min(child.Height + 1, byte.MaxValue);
        if (child.FullWidth == 0)
            return;

        if (FullWidth == 0)
            LeadingWidth = child.LeadingWidth;
        TrailingWidth = child.TrailingWidth;
        FullWidth += child.FullWidth;
    }
}

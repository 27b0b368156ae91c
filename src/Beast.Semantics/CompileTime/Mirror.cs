using System.Buffers.Binary;
using Beast.Hatching;

namespace Beast.Semantics.CompileTime;

/// <summary>
/// Lets run-time code see local compile-time data as it is at the running line. It journals how that data changes from
/// line to line, and gives the writes that bring a call's copy up to date wherever control flow arrives.
/// </summary>
internal sealed class Mirror(Binder binder)
{
    private static readonly MirrorWord Zero = new(0);

    private readonly Dictionary<ulong, Tracked> _live = [];
    private readonly List<Tracked> _order = [];
    private readonly List<Change> _journal = [];
    private bool _isStale;

    public int Version => _journal.Count;

    public void Touch() => _isStale |= _order.Count > 0;

    /// <summary>Gives storage to each variable in the expression that is more than a value to read.</summary>
    public void Expose(Expr expression)
    {
        foreach (var node in expression.DescendantsAndSelf())
        {
            var needed =
                node is BoundAddress { Operand: BoundCtimeVariable taken } ? taken
                : node is BoundCtimeVariable { Known: null } whole ? whole
                : null;
            if (needed is { Variable: { Mirror: null } variable })
                (variable.Mirror = Track(variable.Address, variable.Name)?.Block)?.Expose();
        }
    }

    /// <summary>
    /// Starts to journal the variables that a run-time loop may change, since its back edge must undo what precedes their exposure.
    /// </summary>
    public void Anticipate(SyntaxNode loop)
    {
        foreach (var name in loop.DescendantNodes().OfType<IdentifierNameSyntax>())
        {
            if (binder.Scope.Find(name.Identifier.Text)?.Meaning is BoundCtimeVariable { Mutable: true, Variable: var variable })
                Track(variable.Address, variable.Name);
        }
    }

    public BoundSync? Commit(int at)
    {
        var mark = Version;
        Record();
        return Writes(mark, at, forwards: true);
    }

    public BoundSync? Join(int mark, int at)
    {
        Record();
        return Writes(mark, at, forwards: true);
    }

    public BoundSync? Rewind(int mark, int at) => Writes(mark, at, forwards: false);

    private BoundSync? Writes(int mark, int at, bool forwards)
    {
        if (mark >= Version)
            return null;
        var changes = _journal.Skip(mark).GroupBy(change => (change.Block, change.Index));
        Seq<MirrorWrite> writes =
        [
            .. changes
                .Select(word =>
                    forwards ? word.Last().New
                    : word.First().Old is { } old ? new MirrorWrite(word.Key.Block, word.Key.Index, old)
                    : null)
                .OfType<MirrorWrite>(),
        ];
        return writes.Count == 0 ? null : new BoundSync(at, writes);
    }

    private Tracked? Track(ulong allocation, string? name)
    {
        if (_live.TryGetValue(allocation, out var known))
            return known;
        if (!binder.Evaluator.Machine.TryInspect(allocation, out var bytes, []))
            return null;
        var tracked = new Tracked(allocation, new MirrorBlock(name, Math.Max((bytes.Length + 7) / 8, 1)));
        _live.Add(allocation, tracked);
        _order.Add(tracked);
        _isStale = true;
        return tracked;
    }

    /// <summary>
    /// Once mirrored, an allocation stays so until it is freed: run-time code may still refer to it when no variable does.
    /// </summary>
    private void Record()
    {
        if (!_isStale)
            return;
        for (var i = 0; i < _order.Count; i++)
        {
            if (!Record(_order[i]))
                _live.Remove(_order[i].Address);
        }
        _order.RemoveAll(tracked => !_live.ContainsKey(tracked.Address));
        _isStale = false;
    }

    private bool Record(Tracked tracked)
    {
        var machine = binder.Evaluator.Machine;
        List<int> pointerOffsets = [];
        if (!machine.TryInspect(tracked.Address, out var bytes, pointerOffsets))
            return false;
        if (tracked.Bytes is not null && bytes.SequenceEqual(tracked.Bytes))
            return true;
        var (earlier, pointers) = (tracked.Bytes, pointerOffsets.ToHashSet());
        tracked.Bytes = bytes.ToArray();
        for (var index = 0; index < tracked.Block.Words; index++)
        {
            var bits = WordAt(tracked.Bytes, index);
            if (earlier is not null && WordAt(earlier, index) == bits)
                continue;
            var word = bits == 0 ? Zero
                : !pointers.Contains(index * 8) ? new MirrorWord(bits)
                : machine.StaticAddressOf(bits) is { } address ? new MirrorWord(0, null, address)
                : Track(Machine.BaseOf(bits), null) is { } target ? new MirrorWord((ulong)Machine.OffsetOf(bits), target.Block)
                : Zero;
            if (word.Block is { } pointee)
                tracked.Block.PointTo(pointee);
            _journal.Add(new Change(tracked.Block, index, tracked.Words[index], new MirrorWrite(tracked.Block, index, word)));
            tracked.Words[index] = word;
        }
        return true;
    }

    private static ulong WordAt(byte[] bytes, int index)
    {
        if ((index * 8) + 8 <= bytes.Length)
            return BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(index * 8));
        Span<byte> rest = stackalloc byte[8];
        bytes.AsSpan(index * 8).CopyTo(rest);
        return BinaryPrimitives.ReadUInt64LittleEndian(rest);
    }

    private sealed record Change(MirrorBlock Block, int Index, MirrorWord? Old, MirrorWrite New);

    private sealed class Tracked(ulong address, MirrorBlock block)
    {
        public ulong Address { get; } = address;

        public MirrorBlock Block { get; } = block;

        public MirrorWord?[] Words { get; } = new MirrorWord?[block.Words];

        public byte[]? Bytes { get; set; }
    }
}

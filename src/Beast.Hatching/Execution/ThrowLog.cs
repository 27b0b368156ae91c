using Beast.Hatching.Memory;

namespace Beast.Hatching.Execution;

/// <summary>Remembers where each error that is still alive was first thrown.</summary>
internal sealed unsafe class ThrowLog(Heap heap)
{
    private readonly List<Throw> _throws = [];

    public void Add(ulong error, ImmutableArray<CallFrame> stack)
    {
        _throws.RemoveAll(old => old.Error == error || heap.Table.FindLive(old.Error) == null);
        _throws.Add(new Throw(error, stack));
    }

    /// <summary>Empty if it was not recorded.</summary>
    public ImmutableArray<CallFrame> StackOf(ulong error) => _throws.Find(old => old.Error == error)?.Stack ?? [];

    private sealed record Throw(ulong Error, ImmutableArray<CallFrame> Stack);
}

namespace Beast.Semantics.CompileTime;

/// <summary>The run-time storage, one per call, of an allocation of compile-time data.</summary>
internal sealed class MirrorBlock(string? name, int words)
{
    /// <summary>The blocks that it has pointed to while it was not exposed.</summary>
    private HashSet<MirrorBlock>? _targets;

    public string? Name { get; } = name;

    public int Words { get; } = words;

    /// <summary>Whether run-time code can reach it. Otherwise its changes are only journaled, in case it will.</summary>
    public bool IsExposed { get; private set; }

    public void Expose()
    {
        for (var pending = new Stack<MirrorBlock>([this]); pending.TryPop(out var block);)
        {
            foreach (var target in block.IsExposed ? [] : block._targets ?? [])
                pending.Push(target);
            block.IsExposed = true;
        }
    }

    public void PointTo(MirrorBlock target)
    {
        if (IsExposed)
            target.Expose();
        else
            (_targets ??= []).Add(target);
    }
}

/// <summary>Eight bytes of a mirror: plain bits, or an offset into another block, or a static address.</summary>
internal sealed record MirrorWord(ulong Bits, MirrorBlock? Block = null, IrAddress? Address = null);

internal sealed record MirrorWrite(MirrorBlock Block, int Index, MirrorWord Value);

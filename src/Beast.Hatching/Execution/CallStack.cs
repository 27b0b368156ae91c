using Beast.Hatching.Code;
using Beast.Ir;

namespace Beast.Hatching.Execution;

/// <summary>
/// The open calls, kept alike by both tiers. Code knows its own depth; it notes its site in <see cref="Callers"/> before
/// a call and in <see cref="Position"/> before anything that may fault, and nothing needs undoing afterwards.
/// </summary>
internal sealed unsafe class CallStack(int maxRecursion)
{
    /// <summary>At each depth, the id of the site that called the next. Inlined calls leave gaps.</summary>
    public int[] Callers = new int[8];

    /// <summary>Compiled code may use the depths below this.</summary>
    public int DepthLimit;

    /// <summary>Compiled code may use the native stack above this address.</summary>
    public nuint StackLimit;

    /// <summary>The depth of the running function in the high half, and the id of its site in the low half.</summary>
    public long Position;

    // Far less than the room that StackGuard vouches for, which must also hold a frame and the helpers that it calls.
    private const int StackStride = 24 << 10;
    private int _uncounted;

    private readonly List<Site> _sites = [];

    public Site NewSite(IrName function, IrSite source, Site? caller)
    {
        _sites.Add(new Site(_sites.Count, function, source, caller));
        return _sites[^1];
    }

    public void At(int depth, Site site) => Position = ((long)depth << 32) | (uint)site.Id;

    /// <summary>Moves the position to the call that led to a depth.</summary>
    public void AtCallerOf(int depth)
    {
        var site = _sites[Callers[depth - 1]];
        At(depth - 1 - site.InlineDepth, site);
    }

    /// <summary>Treats the position as a call, and gives the depth of what it calls.</summary>
    public int CallFromPosition()
    {
        var site = _sites[(int)Position];
        var depth = (int)(Position >> 32) + site.InlineDepth;
        Callers[depth] = site.Id;
        return depth + 1;
    }

    /// <summary>
    /// An evaluation that answers the host stands for the call that asked, so its frame does not count against the limit.
    /// </summary>
    public void Discount(int frames)
    {
        _uncounted += frames;
        DepthLimit = (int)Math.Min(DepthLimit, maxRecursion + 1L + _uncounted);
    }

    /// <summary>Makes room for a depth, unless it is past the limit.</summary>
    public bool TryReach(int depth)
    {
        if (depth < DepthLimit)
            return true;
        if (depth > maxRecursion + (long)_uncounted)
            return false;
        if (depth >= Callers.Length)
            Array.Resize(ref Callers, depth * 2);
        DepthLimit = (int)Math.Min(Callers.Length, maxRecursion + 1L + _uncounted);
        return true;
    }

    /// <summary>Lets compiled code go some way deeper than here. The native stack must not be low.</summary>
    public void ReserveNativeStack()
    {
        byte here;
        StackLimit = (nuint)(&here - StackStride);
    }

    public bool TryReserveNativeStack()
    {
        byte here;
        if ((nuint)(&here - (StackStride / 2)) > StackLimit)
            return true;
        if (StackGuard.IsLow)
            return false;
        ReserveNativeStack();
        return true;
    }

    public ImmutableArray<CallFrame> Capture()
    {
        var innermost = _sites[(int)Position];
        var frames = new CallFrame[(int)(Position >> 32) + innermost.InlineDepth + 1];
        var site = innermost;
        for (var i = 0; i < frames.Length; i++)
        {
            site ??= _sites[Callers[frames.Length - 1 - i]];
            frames[i] = new CallFrame(site.Function, site.Source);
            site = site.Caller;
        }
        return System.Runtime.InteropServices.ImmutableCollectionsMarshal.AsImmutableArray(frames);
    }
}

using Beast.Hatching;

namespace Beast.Semantics.CompileTime;

/// <summary>What compile-time code asks of the compiler while it runs.</summary>
internal abstract record HostRequest
{
    /// <param name="caller">The evaluator whose code asks.</param>
    /// <param name="addresses">Where each argument is, and then where the result goes.</param>
    public abstract Fault? Answer(Evaluator caller, ulong[] addresses);
}

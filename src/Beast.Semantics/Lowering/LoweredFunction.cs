namespace Beast.Semantics.Lowering;

/// <summary>A function's IR, with what it mentions in the order of the code, for the passes over the call graph.</summary>
internal sealed class LoweredFunction(IrFunction ir, List<Mention> mentions)
{
    public IrFunction Ir { get; } = ir;

    public IReadOnlyList<Mention> Mentions { get; } = mentions;
}

internal enum MentionKind
{
    Call,
    VirtualCall,
    ExternCall,
    InputOutput,
    Variable,
    MutableVariable,
    /// <summary>The address of a function or of static data.</summary>
    Address,
    Throw,
    HostCall,
}

internal sealed record Mention(MentionKind Kind, int At, Entity? Entity = null, IrAddress? Address = null);

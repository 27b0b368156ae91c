namespace Beast.Semantics.Binding;

/// <summary>When the code that is being bound will run.</summary>
internal enum Stage
{
    Runtime,
    /// <summary>At compile time, each statement as soon as it is bound, so that a type may depend on a value.</summary>
    Immediate,
    /// <summary>
    /// At compile time, all at once and at full speed. If binding turns out to need a value, it starts over as immediate.
    /// </summary>
    Deferred,
}

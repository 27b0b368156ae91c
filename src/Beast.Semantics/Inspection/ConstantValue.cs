namespace Beast.Semantics;

/// <summary>A value that may be absent, told apart from one that is null.</summary>
public readonly struct ConstantValue
{
    internal ConstantValue(object? value) => (HasValue, Value) = (true, value);

    /// <summary>Whether there is one.</summary>
    public bool HasValue { get; }

    /// <summary>The value.</summary>
    public object? Value { get; }
}

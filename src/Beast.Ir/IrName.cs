namespace Beast.Ir;

/// <summary>The identity of a function, variable, type or piece of data. Names compare by structure, also across compilations.</summary>
public abstract class IrName
{
    internal IrName()
    {
    }

    /// <summary>The dotted name of the module that declares it.</summary>
    public abstract string ModuleName { get; }

    /// <summary>The declared name alone, such as <c>push</c> or <c>#ctor</c>. It may hold any text.</summary>
    public abstract string Identifier { get; }

    /// <summary>The name within its module as a user reads it, such as <c>List(Int32).push</c>. Overloads share it.</summary>
    public abstract string DisplayName { get; }

    /// <summary>Text that only equal names share, and that is the same on every run.</summary>
    public abstract string Key { get; }

    /// <summary>Whether the standard library declares it, so that a failure inside it is blamed on its caller.</summary>
    public abstract bool IsLibrary { get; }

    /// <inheritdoc/>
    public abstract override bool Equals(object? obj);

    /// <inheritdoc/>
    public abstract override int GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => DisplayName;
}

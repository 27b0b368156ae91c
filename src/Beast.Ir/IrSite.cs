namespace Beast.Ir;

/// <summary>A place in the source that survives edits elsewhere. <see cref="IrProgram.Locate"/> turns it into a line.</summary>
public readonly record struct IrSite
{
    internal IrSite(IrName declaration, int ordinal) => (Declaration, Ordinal) = (declaration, ordinal);

    /// <summary>Whether the code was generated and stands for no source.</summary>
    public bool IsNone => Declaration is null;

    internal IrName? Declaration { get; }

    /// <summary>The node's index in a pre-order walk of the declaration.</summary>
    internal int Ordinal { get; }
}

/// <summary>A file, and a line and column that count from 1.</summary>
/// <param name="Path">The path of the source file.</param>
/// <param name="Line">The line.</param>
/// <param name="Column">The column, in UTF-16 code units.</param>
public readonly record struct IrLocation(string Path, int Line, int Column);

namespace Beast.Hatching.Services;

/// <summary>All that running code can reach outside its machine. The members do what the intrinsics of their names promise.</summary>
internal interface IWorld
{
    ImmutableArray<string> Arguments { get; }

    string LastFailure { get; }

    double Seconds { get; }

    bool Write(long handle, ReadOnlySpan<byte> bytes);

    long Read(long handle, Span<byte> buffer);

    long Open(string path, OpenMode mode);

    bool Close(long handle);

    bool RemoveFile(string path);

    bool FileExists(string path);

    string? Environment(string name);

    /// <summary>Sends on what is buffered for standard output, since C code is about to write there too.</summary>
    void FlushOutput();
}

internal enum OpenMode
{
    Read,
    Replace,
    Append,
}

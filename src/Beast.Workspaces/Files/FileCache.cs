using System.Runtime.ExceptionServices;

namespace Beast.Workspaces.Files;

/// <summary>Gives the same text and tree for as long as a file stays the same, and reparses incrementally when it does not.</summary>
internal sealed class FileCache
{
    private const int MaxFileSize = 256 << 20;

    /// <summary>File systems round times, so a file that was read this soon after a write may change again under the same stamp.</summary>
    private static readonly TimeSpan ClockResolution = TimeSpan.FromSeconds(2);

    private readonly Dictionary<string, Entry> _entries = [];

    public void Overlay(string path, SourceText? text)
    {
        var entry = EntryOf(path);
        lock (entry)
            entry.Overlay = text;
    }

    public List<string> OverlaidSourcesBelow(string folder)
    {
        lock (_entries)
            return
            [
                .. _entries
                    .Where(pair =>
                        pair.Value.Overlay is not null && SourceFiles.HasSourceExtension(pair.Key) && SourceFiles.IsBelow(pair.Key, folder))
                    .Select(pair => pair.Key),
            ];
    }

    public SourceText? GetText(string path)
    {
        var entry = EntryOf(path);
        lock (entry)
            return entry.Overlay ?? entry.ReadDisk(path);
    }

    public SyntaxTree? GetTree(string path, CancellationToken cancellation)
    {
        var entry = EntryOf(path);
        lock (entry)
        {
            if ((entry.Overlay ?? entry.ReadDisk(path)) is not { } text)
                return entry.Tree = null;
            if (entry.Tree is not { } old)
                return entry.Tree = SyntaxTree.ParseText(text, path, cancellation);
            return old.GetText() == text ? old : entry.Tree = old.WithChangedText(text, cancellation);
        }
    }

    /// <summary>Reads and parses on all cores.</summary>
    public List<SyntaxTree> GetTrees(List<string> paths, CancellationToken cancellation)
    {
        var trees = new SyntaxTree[paths.Count];
        if (paths.Count == 1)
            Load(0);
        else
            InParallel(paths.Count, Load, cancellation);
        return [.. trees];

        void Load(int index) =>
            trees[index] = GetTree(paths[index], cancellation)
                ?? throw new FileNotFoundException($"There is no file '{paths[index]}'.", paths[index]);
    }

    private static void InParallel(int count, Action<int> work, CancellationToken cancellation)
    {
        try
        {
            Parallel.For(
                0,
                count,
                new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
                work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private Entry EntryOf(string path)
    {
        lock (_entries)
            return _entries.TryGetValue(path, out var entry) ? entry : _entries[path] = new Entry();
    }

    private sealed class Entry
    {
        private SourceText? _disk;
        private DateTime? _trustedStamp;
        private long _size;

        public SourceText? Overlay { get; set; }

        public SyntaxTree? Tree { get; set; }

        public SourceText? ReadDisk(string path)
        {
            var file = new FileInfo(path);
            if (file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint))
                file = file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true } target ? target : file;
            if (!file.Exists)
                return _disk = null;
            if (_disk is not null && _trustedStamp == file.LastWriteTimeUtc && _size == file.Length)
                return _disk;
            if (file.Length > MaxFileSize)
                throw new IOException($"'{path}' is larger than 256 MiB, the limit for a source file.");

            var isSettled = DateTime.UtcNow - file.LastWriteTimeUtc > ClockResolution;
            var text = SourceText.From(File.ReadAllBytes(path));
            (_trustedStamp, _size) = (isSettled ? file.LastWriteTimeUtc : null, file.Length);
            return _disk is not null && _disk.ContentEquals(text) && Equals(_disk.Encoding, text.Encoding) ? _disk : _disk = text;
        }
    }
}

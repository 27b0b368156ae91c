using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Beast.Hatching.Services;

/// <summary>The real files, clock and environment, with the standard streams that the host chose.</summary>
internal sealed class SystemWorld(EngineOptions options) : IWorld, IDisposable
{
    private const int FirstFileHandle = 3;

    // .NET would call this a matter of permission.
    private const string IsADirectory = "Is a directory";

    private readonly List<FileStream?> _files = [];
    private readonly byte[] _pending = new byte[16 << 10];
    private int _pendingCount;
    private Stream? _input = options.Input;
    private Stream? _output = options.Output;
    private Stream? _error = options.Error;
    private bool? _isInteractive;

    public ImmutableArray<string> Arguments => options.Arguments;

    public string LastFailure { get; private set; } = "";

    public double Seconds => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    private Stream Output => _output ??= Console.OpenStandardOutput();

    public bool Write(long handle, ReadOnlySpan<byte> bytes)
    {
        try
        {
            if (handle == 1)
                WriteOutput(bytes);
            else if (handle == 2)
                WriteError(bytes);
            else
                FileOf(handle).Write(bytes);
            return true;
        }
        catch (Exception exception) when (Note(exception))
        {
            return false;
        }
    }

    public long Read(long handle, Span<byte> buffer)
    {
        try
        {
            if (buffer.IsEmpty)
                return 0;
            if (handle != 0)
                return FileOf(handle).Read(buffer);
            FlushOutput();
            return (_input ??= Console.OpenStandardInput()).Read(buffer);
        }
        catch (Exception exception) when (Note(exception))
        {
            return -1;
        }
    }

    public long Open(string path, OpenMode mode)
    {
        try
        {
            if (Directory.Exists(path))
                throw new IOException(IsADirectory);
            var fileMode = mode switch { OpenMode.Read => FileMode.Open, OpenMode.Replace => FileMode.Create, _ => FileMode.Append };
            var file = new FileStream(
                path,
                fileMode,
                mode == OpenMode.Read ? FileAccess.Read : FileAccess.Write,
                FileShare.ReadWrite | FileShare.Delete);
            if (!_files.Contains(null))
                _files.Add(null);
            var index = _files.IndexOf(null);
            _files[index] = file;
            return index + FirstFileHandle;
        }
        catch (Exception exception) when (Note(exception))
        {
            return -1;
        }
    }

    public bool Close(long handle) => Attempt(() =>
    {
        using var file = FileOf(handle);
        _files[(int)handle - FirstFileHandle] = null;
    });

    public bool RemoveFile(string path) => Attempt(() =>
    {
        if (new DirectoryInfo(path) is { Exists: true, LinkTarget: null })
            throw new IOException(IsADirectory);
        File.Delete(Path.Exists(path) ? path : throw new FileNotFoundException());
    });

    public bool FileExists(string path) => Path.Exists(path);

    public string? Environment(string name) => System.Environment.GetEnvironmentVariable(name);

    public void FlushOutput()
    {
        if (_pendingCount > 0)
            Attempt(SendPending);
    }

    public void Dispose()
    {
        FlushOutput();
        for (var i = 0; i < _files.Count; i++)
        {
            if (_files[i] is not null)
                Close(i + FirstFileHandle);
        }
    }

    private void WriteOutput(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > _pending.Length - _pendingCount)
            SendPending();
        if (bytes.Length > _pending.Length)
        {
            Output.Write(bytes);
            return;
        }
        bytes.CopyTo(_pending.AsSpan(_pendingCount));
        _pendingCount += bytes.Length;
        if ((_isInteractive ??= options.Output is null && !Console.IsOutputRedirected) && bytes.Contains((byte)'\n'))
            SendPending();
    }

    private void WriteError(ReadOnlySpan<byte> bytes)
    {
        FlushOutput();
        _error ??= Console.OpenStandardError();
        _error.Write(bytes);
        _error.Flush();
    }

    private void SendPending()
    {
        (var count, _pendingCount) = (_pendingCount, 0);
        Output.Write(_pending, 0, count);
        Output.Flush();
    }

    private FileStream FileOf(long handle) =>
        (handle >= FirstFileHandle && handle - FirstFileHandle < _files.Count ? _files[(int)handle - FirstFileHandle] : null)
        ?? throw new NotSupportedException();

    private bool Attempt(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception exception) when (Note(exception))
        {
            return false;
        }
    }

    // The common causes are worded as C words them, so that a program prints the same on every back end.
    private bool Note(Exception exception)
    {
        var cause = exception switch
        {
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => "No such file or directory",
            UnauthorizedAccessException => "Permission denied",
            NotSupportedException => "Bad file descriptor",
            PathTooLongException => "File name too long",
            IOException { HResult: > 0 and var errno } => Marshal.GetPInvokeErrorMessage(errno),
            IOException => exception.Message,
            _ => null,
        };
        LastFailure = cause ?? LastFailure;
        return cause is not null;
    }
}

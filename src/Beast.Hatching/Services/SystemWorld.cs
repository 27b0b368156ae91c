using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Beast.Hatching.Services;

/// <summary>The real files, clock and environment, with the standard streams that the host chose.</summary>
internal sealed partial class SystemWorld(EngineOptions options) : IWorld, IDisposable
{
    private const int FirstFileHandle = 3;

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
            var file = Paths.Open(path, mode);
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

    public bool RemoveFile(string path) => Attempt(() => Paths.Remove(path));

    public bool FileExists(string path) => Paths.Exists(path);

    public string? Environment(string name) =>
        name.Contains('\0', StringComparison.Ordinal) ? null : System.Environment.GetEnvironmentVariable(name);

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

    /// <summary>
    /// Reaches files by path as native code does. On Linux that needs the system's own calls: .NET removes <c>..</c> from a path
    /// without following links, and appends only at the end that a file had when it was opened.
    /// </summary>
    private static partial class Paths
    {
        // .NET would call this a matter of permission.
        private const string IsADirectory = "Is a directory";

        private const int WriteOnly = 0x1, Create = 0x40, Truncate = 0x200, Append = 0x400, CloseOnExec = 0x80000;
        private const int ReadAndWriteForAll = 0b110_110_110;

        public static FileStream Open(string path, OpenMode mode)
        {
            if (Exists(path) && Directory.Exists(path))
                throw new IOException(IsADirectory);
            var access = mode == OpenMode.Read ? FileAccess.Read : FileAccess.Write;
            if (!UsesSystemCalls(path))
            {
                var fileMode = mode switch { OpenMode.Read => FileMode.Open, OpenMode.Replace => FileMode.Create, _ => FileMode.Append };
                return new FileStream(path, fileMode, access, FileShare.ReadWrite | FileShare.Delete);
            }
            var flags = mode == OpenMode.Read ? 0 : WriteOnly | Create | (mode == OpenMode.Replace ? Truncate : Append);
            var descriptor = Checked(SystemOpen(path, flags | CloseOnExec, ReadAndWriteForAll));
            return new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), access);
        }

        public static void Remove(string path)
        {
            if (UsesSystemCalls(path))
                Checked(SystemUnlink(path));
            else if (new DirectoryInfo(path) is { Exists: true, LinkTarget: null })
                throw new IOException(IsADirectory);
            else
                File.Delete(Path.Exists(path) ? path : throw new FileNotFoundException());
        }

        public static bool Exists(string path) => UsesSystemCalls(path) ? SystemAccess(path, 0) == 0 : Path.Exists(path);

        // The system would take a zero for the end of the path, which .NET refuses.
        private static bool UsesSystemCalls(string path) => OperatingSystem.IsLinux() && !path.Contains('\0', StringComparison.Ordinal);

        private static int Checked(int result) => result >= 0 ? result : throw new IOException(Marshal.GetLastPInvokeErrorMessage());

        [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
        private static partial int SystemOpen(string path, int flags, int permissions);

        [LibraryImport("libc", EntryPoint = "unlink", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
        private static partial int SystemUnlink(string path);

        [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
        private static partial int SystemAccess(string path, int mode);
    }
}

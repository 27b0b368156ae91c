using System.Runtime.InteropServices;
using Beast.Ir;

namespace Beast.Hatching.Foreign;

/// <summary>Finds C functions: in the libraries that were named, in their order, and then in the C library.</summary>
internal sealed unsafe class ForeignLibraries(ImmutableArray<string> linkedObjects, IrProgram program) : IDisposable
{
    private List<nint>? _handles;
    private nint _flush;

    public nint Find(string symbol)
    {
        if (TryFind(symbol) is not 0 and var address)
            return address;
        var advice =
            program.Objects.IsEmpty || !linkedObjects.IsEmpty ? "" : "; the project's objects must be linked by a C compiler first";
        throw new FaultException(FaultKind.Trap, $"the C function '{symbol}' is in none of the program's libraries{advice}");
    }

    /// <summary>Sends on what C has buffered for its streams, so that its output and ours keep their order.</summary>
    public void FlushStreams()
    {
        if (_flush == 0)
            _flush = TryFind("fflush");
        if (_flush != 0)
            _ = ((delegate* unmanaged[Cdecl]<void*, int>)_flush)(null);
    }

    public void Dispose()
    {
        _handles?.ForEach(NativeLibrary.Free);
        _handles = null;
    }

    private static string[] SystemLibraries() =>
        OperatingSystem.IsWindows() ? ["ucrtbase.dll"]
        : OperatingSystem.IsMacOS() ? ["libSystem.dylib"]
        : ["libc.so.6", "libm.so.6", "libc"];

    // The file that -l finds often comes only with a development package, or is a linker script, so versioned names are tried too.
    private static IEnumerable<string> FileNames(string library) =>
        library.AsSpan().ContainsAny('/', '\\')
            ? [library]
            :
            [
                $"lib{library}.so",
                $"lib{library}.dylib",
                $"{library}.dll",
                library,
                .. Enumerable.Range(0, 10).Reverse().Select(version => $"lib{library}.so.{version}"),
            ];

    private static nint TryLoad(IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            if (NativeLibrary.TryLoad(name, out var handle))
                return handle;
        }
        return 0;
    }

    private nint TryFind(string symbol)
    {
        foreach (var handle in _handles ??= Load())
        {
            if (NativeLibrary.TryGetExport(handle, symbol, out var address))
                return address;
        }
        return 0;
    }

    private List<nint> Load()
    {
        var loaded = new List<nint>();
        foreach (var library in linkedObjects.Concat(program.Libraries))
        {
            var handle = TryLoad(FileNames(library));
            if (handle != 0)
                loaded.Add(handle);
            else if (library is not ("c" or "m") && !(library.EndsWith(".a", StringComparison.Ordinal) && !linkedObjects.IsEmpty))
                throw new FaultException(FaultKind.Trap, $"the native library '{library}' cannot be found or loaded");
        }
        loaded.AddRange(SystemLibraries().Select(name => TryLoad([name])).Where(handle => handle != 0));
        return loaded;
    }
}

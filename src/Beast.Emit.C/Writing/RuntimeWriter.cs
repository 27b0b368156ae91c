using System.Collections.Frozen;
using System.Text;
using Beast.Emit.C.Text;

namespace Beast.Emit.C.Writing;

/// <summary>Gives a file the standard headers and the pieces of <c>runtime.c</c> that it uses, and no others.</summary>
internal sealed class RuntimeWriter(Dialect dialect, string statePrefix = "")
{
    private static readonly ImmutableArray<Piece> Pieces = LoadPieces();
    private static readonly FrozenDictionary<string, Piece> PieceByName = Pieces.ToFrozenDictionary(piece => piece.Name);

    private static readonly FrozenDictionary<string, string> HeaderByName = new (string Header, string Names)[]
    {
        ("errno.h", "errno"),
        ("math.h", "NAN INFINITY sqrt exp log sin cos tan floor ceil pow atan2 fmod"),
        ("stdio.h", "FILE fileno fopen fclose fread fwrite fflush ferror fputs fputc snprintf"),
        ("stdlib.h", "malloc realloc free _Exit atexit getenv strtod strtof atoi"),
        ("string.h", "memcpy memmove memset memcmp memchr strlen strchr strerror"),
        ("time.h", "clock_gettime"),
        ("unistd.h", "read access unlink"),
    }.SelectMany(group => group.Names.Split(' ').Select(name => KeyValuePair.Create(name, group.Header))).ToFrozenDictionary();

    private readonly HashSet<string> _used = [];
    private readonly SortedSet<string> _headers = new(StringComparer.Ordinal) { "stddef.h", "stdint.h" };

    /// <summary>The variables that the used pieces need.</summary>
    public IEnumerable<string> State => Pieces.Where(piece => piece.IsState && _used.Contains(piece.Name)).Select(piece => piece.Name);

    /// <summary>Gives the name back, and sees to it that the file defines it.</summary>
    public string Use(string name)
    {
        if (HeaderByName.TryGetValue(name, out var header))
            Include(header);
        else if (PieceByName.TryGetValue(name, out var piece) && _used.Add(name))
            UseAllIn(piece.Text);
        return name;
    }

    /// <summary>The same for every word of some code.</summary>
    public string UseAllIn(string code)
    {
        foreach (var word in WordsOf(code))
            Use(word);
        return code;
    }

    public void Include(string header) => _headers.Add(header);

    /// <summary>What follows a declaration to give it another name for the linker.</summary>
    public string SymbolLabel(string symbol) => $"__asm__({Use("beast_symbol")}(__USER_LABEL_PREFIX__) {Literals.Quote(symbol)})";

    /// <summary>The variables get <paramref name="stateLinkage"/> in place of <c>extern</c>.</summary>
    public string Write(string stateLinkage)
    {
        var text = new StringBuilder();
        if (_headers.Overlaps(["time.h", "unistd.h"]))
            text.Append("#ifndef _POSIX_C_SOURCE\n#define _POSIX_C_SOURCE 200809L\n#endif\n");
        if (!dialect.IsStrictlyTyped)
            Include("stdbool.h");
        text.AppendJoin("", _headers.Select(header => $"#include <{header}>\n"));
        if (statePrefix.Length > 0)
            text.AppendJoin("", State.Select(name => $"#define {name} {statePrefix}{name}\n"));
        foreach (var piece in Pieces.Where(piece => _used.Contains(piece.Name)))
            text.Append('\n')
                .Append(dialect.Respell(piece.IsState ? piece.Text.Replace("extern ", stateLinkage, StringComparison.Ordinal) : piece.Text))
                .Append('\n');
        return text.Append('\n').ToString();
    }

    private static string[] WordsOf(string code)
    {
        var lines = code.Split('\n').Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal));
        return string.Concat(
                string.Join(' ', lines).Select(character => char.IsAsciiLetterOrDigit(character) || character == '_' ? character : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static ImmutableArray<Piece> LoadPieces()
    {
        using var reader = new StreamReader(typeof(RuntimeWriter).Assembly.GetManifestResourceStream("runtime.c")!);
        var pieces = ImmutableArray.CreateBuilder<Piece>();
        var names = new HashSet<string>();
        foreach (var text in reader.ReadToEnd().ReplaceLineEndings("\n").TrimEnd().Split("\n\n").Skip(1).SelectMany(Instances))
            pieces.Add(
                new Piece(WordsOf(text).First(word => word.StartsWith("beast_", StringComparison.Ordinal) && names.Add(word)), text));
        return pieces.ToImmutable();
    }

    private static IEnumerable<string> Instances(string piece) => !piece.Contains("BITS", StringComparison.Ordinal)
        ? [piece]
        : ((string[])["8", "16", "32", "64", "128"]).Select(bits => piece
            .Replace("uintBITS_t", bits == "128" ? "beast_uint128" : "uintBITS_t", StringComparison.Ordinal)
            .Replace("intBITS_t", bits == "128" ? "beast_int128" : "intBITS_t", StringComparison.Ordinal)
            .Replace("BITS", bits, StringComparison.Ordinal));

    private sealed record Piece(string Name, string Text)
    {
        public bool IsState => Text.Split('\n')[^1].StartsWith("extern ", StringComparison.Ordinal);
    }
}

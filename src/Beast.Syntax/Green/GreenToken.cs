using System.Numerics;
using System.Runtime.InteropServices;

namespace Beast.Syntax;

/// <summary>A token with its trivia. Trivia is kept as plain text, and split up only when somebody asks for it.</summary>
internal sealed class GreenToken : GreenNode
{
    private GreenIdentifierName? _name;

    public GreenToken(SyntaxKind kind, string fullText, int leadingWidth, string text, object? value = null, SyntaxError[]? errors = null)
        : base(kind, nodeCount: 0)
    {
        FullText = fullText;
        Text = text;
        Value = value;
        Errors = errors;
        FullWidth = fullText.Length;
        Hash = HashOf(fullText);
        LeadingWidth = leadingWidth;
        TrailingWidth = fullText.Length - leadingWidth - text.Length;
        if (errors is not null)
            Flags = GreenFlags.ContainsDiagnostics;
    }

    public string FullText { get; }

    public string Text { get; }

    public object? Value { get; }

    /// <summary>Null for a sound token. Empty for a faulty one whose cause is reported elsewhere.</summary>
    public SyntaxError[]? Errors { get; }

    public bool IsMissing => Text.Length == 0 && Kind != SyntaxKind.EndOfFileToken;

    public string Leading => FullText[..LeadingWidth];

    public string Trailing => FullText[^TrailingWidth..];

    public bool EndsLine => TrailingWidth > 0 && FullText[^1] is '\n' or '\r';

    /// <summary>The name node of this token, shared as widely as the token is.</summary>
    public GreenIdentifierName Name => _name ??= new GreenIdentifierName(this);

    public override int SlotCount => 0;

    /// <summary>Takes four characters at a time.</summary>
    public static int HashOf(ReadOnlySpan<char> text)
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;
        ulong hash = 0;
        var bytes = MemoryMarshal.AsBytes(text);
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            hash = BitOperations.RotateLeft((hash ^ MemoryMarshal.Read<ulong>(bytes)) * Multiplier, 29);
        ulong rest = 0;
        foreach (var c in text[(text.Length & ~3)..])
            rest = (rest << 16) | c;
        return (int)((hash ^ rest) * Multiplier >> 32);
    }

    public static GreenToken Missing(SyntaxKind kind) => new(kind, "", 0, "", errors: []);

    public override GreenNode? GetSlot(int index) => null;

    public GreenToken WithTrivia(string leading, string trailing)
    {
        var shift = leading.Length - LeadingWidth;
        var errors = Errors is null ? null : Array.ConvertAll(Errors, error => error.Shift(shift));
        return (GreenToken)
            new GreenToken(Kind, leading + Text + trailing, leading.Length, Text, Value, errors).WithAnnotations(Annotations);
    }

    public GreenToken WithErrors(params SyntaxError[] errors) =>
        new(Kind, FullText, LeadingWidth, Text, Value, [.. errors, .. Errors ?? []]);

    protected override GreenNode Create(GreenNode?[] slots) => new GreenToken(Kind, FullText, LeadingWidth, Text, Value, Errors);
}

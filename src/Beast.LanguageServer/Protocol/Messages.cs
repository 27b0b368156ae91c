using System.Text.Json;

namespace Beast.LanguageServer.Protocol;

// The parts of LSP 3.17 that the server reads, and those that it writes in more than one place.

internal sealed record Position(int Line, int Character);

internal sealed record Range(Position Start, Position End);

internal sealed record FileRange(string Uri, Range Range);

internal sealed record TextEdit(Range Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record MarkupContent(string Value, string Kind = "markdown");

internal sealed record RelatedInformation(FileRange Location, string Message);

internal sealed record DiagnosticMessage(
    Range Range,
    int Severity,
    string Code,
    string Message,
    RelatedInformation[] RelatedInformation,
    int[] Tags,
    string Source = "beast");

internal sealed record WorkspaceFolder(string Uri);

internal sealed record InitializeParams(
    string? RootUri = null,
    WorkspaceFolder[]? WorkspaceFolders = null,
    JsonElement? InitializationOptions = null);

internal sealed record TextDocument(string Uri, int? Version = null, string? Text = null);

internal sealed record ContentChange(string Text, Range? Range = null);

internal sealed record ReferenceContext(bool IncludeDeclaration = true);

internal record DocumentParams(TextDocument TextDocument);

internal sealed record ChangeParams(TextDocument TextDocument, ContentChange[] ContentChanges) : DocumentParams(TextDocument);

internal sealed record PositionParams(TextDocument TextDocument, Position Position) : DocumentParams(TextDocument);

internal sealed record ReferenceParams(TextDocument TextDocument, Position Position, ReferenceContext? Context = null)
    : DocumentParams(TextDocument);

internal sealed record RenameParams(TextDocument TextDocument, Position Position, string NewName) : DocumentParams(TextDocument);

/// <summary>Without a range, it is about the whole document.</summary>
internal sealed record RangeParams(TextDocument TextDocument, Range? Range = null) : DocumentParams(TextDocument);

internal sealed record QueryParams(string Query);

internal static class ErrorCodes
{
    public const int ServerNotInitialized = -32002;
    public const int InvalidRequest = -32600;
    public const int ContentModified = -32801;
    public const int RequestFailed = -32803;
}

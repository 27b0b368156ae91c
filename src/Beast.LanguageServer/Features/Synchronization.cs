using System.Text.Json;
using StreamJsonRpc;

namespace Beast.LanguageServer.Features;

internal sealed class Synchronization(Session session)
{
    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentParams note) =>
        session.Update(note.TextDocument.Uri, SourceText.From(note.TextDocument.Text ?? ""), note.TextDocument.Version);

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Change(ChangeParams note)
    {
        if (session.Find(note.TextDocument.Uri) is not { Text: var text })
            return;
        foreach (var change in note.ContentChanges)
            text = change.Range is null ? SourceText.From(change.Text) : text.Replace(text.SpanOf(change.Range), change.Text);
        session.Update(note.TextDocument.Uri, text, note.TextDocument.Version);
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams note) => session.Update(note.TextDocument.Uri, null, null);

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Save(JsonElement _) => session.Projects.ReloadSettings();

    [JsonRpcMethod("workspace/didChangeWatchedFiles", UseSingleObjectParameterDeserialization = true)]
    public void ChangeFiles(JsonElement _)
    {
        session.Projects.ReloadSettings();
        session.Invalidate();
    }
}

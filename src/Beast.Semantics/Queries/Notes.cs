namespace Beast.Semantics.Queries;

internal static class Notes
{
    private const int KeptAtEachEnd = 5;

    /// <summary>Leaves out the middle of a long chain of calls or instances.</summary>
    public static Seq<Note> Shorten(List<Note> notes) =>
        notes.Count <= (2 * KeptAtEachEnd) + 1
            ? [.. notes]
            : [.. notes[..KeptAtEachEnd], new Note($"… and {notes.Count - (2 * KeptAtEachEnd)} more"), .. notes[^KeptAtEachEnd..]];
}

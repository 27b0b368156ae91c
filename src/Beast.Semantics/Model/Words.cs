namespace Beast.Semantics.Model;

/// <summary>Puts the right article before what a message names, unless it has one.</summary>
internal static class Words
{
    public static string An(object thing) => thing.ToString() switch
    {
        var text when text!.StartsWith("the ", StringComparison.Ordinal) || text.StartsWith("an ", StringComparison.Ordinal) => text,
        ['A' or 'E' or 'I' or 'O' or 'a' or 'e' or 'i' or 'o', ..] text => "an " + text,
        var text => "a " + text,
    };

    /// <summary>The same at the start of a sentence.</summary>
    public static string A(object thing) => An(thing) is var text ? char.ToUpperInvariant(text[0]) + text[1..] : "";
}

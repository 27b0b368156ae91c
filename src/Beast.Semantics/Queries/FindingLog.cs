using System.Runtime.InteropServices;

namespace Beast.Semantics.Queries;

/// <summary>The findings of the open queries. Work that is only tried takes back what it added since a mark.</summary>
internal readonly struct FindingLog(List<Finding> findings)
{
    public int Mark => findings.Count;

    public void Add(Finding finding) => findings.Add(finding);

    public void AddRange(Finding[] taken) => findings.AddRange(taken);

    public void DropSince(int mark) => CollectionsMarshal.SetCount(findings, mark);

    public Finding[] TakeSince(int mark)
    {
        if (mark == findings.Count)
            return [];
        var taken = CollectionsMarshal.AsSpan(findings)[mark..].ToArray();
        DropSince(mark);
        return taken;
    }

    public Problem? FirstErrorSince(int mark)
    {
        for (var i = mark; i < findings.Count; i++)
        {
            if (findings[i] is Problem { IsError: true } problem)
                return problem;
        }
        return null;
    }

    public bool HasErrorsSince(int mark) => FirstErrorSince(mark) is not null;
}

internal static class Notes
{
    private const int KeptAtEachEnd = 5;

    /// <summary>Leaves out the middle of a long chain of calls or instances.</summary>
    public static Seq<Note> Shorten(List<Note> notes) =>
        notes.Count <= (2 * KeptAtEachEnd) + 1
            ? [.. notes]
            : [.. notes[..KeptAtEachEnd], new Note($"… and {notes.Count - (2 * KeptAtEachEnd)} more"), .. notes[^KeptAtEachEnd..]];
}

internal static class InstantiationLimits
{
    public static Problem TooDeep(IQueryKey instance, CompilationOptions options) => TooDeep(instance.Origin?.Site ?? default, instance, options);

    public static Problem TooDeep(IrSite site, IQueryKey instance, CompilationOptions options) =>
        new(Descriptors.CtimeLimit, site, $"Instances of '{instance.Origin?.Name}' nest more than {options.MaxInstantiationDepth} deep; the limit is maxInstantiationDepth");

    public static Problem TooMany(IrSite site, CompilationOptions options) =>
        new(Descriptors.CtimeLimit, site, $"The program needs more than {options.MaxInstances} instances; the limit is maxInstances");
}

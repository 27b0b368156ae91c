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

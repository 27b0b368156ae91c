namespace Beast.Semantics.Queries;

/// <summary>The answer to a question that can be faulty, in which case whoever asked says nothing more.</summary>
internal sealed class Verdict
{
    public static readonly Verdict Yes = new(), No = new(), Faulty = new();

    private Verdict()
    {
    }

    public static Verdict Of(bool holds) => holds ? Yes : No;
}

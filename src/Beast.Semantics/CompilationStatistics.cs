namespace Beast.Semantics;

/// <summary>How much work a compilation has done so far, and how much it took over from the one that it was made from.</summary>
public sealed class CompilationStatistics
{
    internal CompilationStatistics(MemoTable memos)
    {
        (BodiesBound, BodiesReused) = (memos.Computed(QueryKind.Body), memos.Reused(QueryKind.Body));
        (ConstantsEvaluated, ConstantsReused) = (memos.Computed(QueryKind.Constant), memos.Reused(QueryKind.Constant));
        for (var kind = QueryKind.Source + 1; (int)kind < Query.KindCount; kind++)
            (FactsComputed, FactsReused) = (FactsComputed + memos.Computed(kind), FactsReused + memos.Reused(kind));
    }

    /// <summary>The bodies that were bound, counting each instance, initialiser and generated function.</summary>
    public int BodiesBound { get; }

    /// <summary>The bodies that were found to be still valid.</summary>
    public int BodiesReused { get; }

    /// <summary>The static <c>@ctime</c> variables that were evaluated.</summary>
    public int ConstantsEvaluated { get; }

    /// <summary>The static <c>@ctime</c> variables whose values were found to be still valid.</summary>
    public int ConstantsReused { get; }

    /// <summary>All facts that were computed: bodies, signatures, layouts, lookups and so on.</summary>
    public int FactsComputed { get; }

    /// <summary>All facts that were found to be still valid.</summary>
    public int FactsReused { get; }
}

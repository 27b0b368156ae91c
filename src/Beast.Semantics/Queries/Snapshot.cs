namespace Beast.Semantics.Queries;

/// <summary>What the queries of one compilation share: its inputs and its memos.</summary>
internal sealed record Snapshot(CompilationOptions Options, ModuleSet Modules, MemoTable Memos)
{
    public QueryContext Open(CancellationToken cancellationToken) => new(this, cancellationToken);
}

namespace Beast.Semantics.Checking;

/// <summary>
/// Turns what a check found into diagnostics: each once, at a line of the user's, with how it was reached, in order of place.
/// </summary>
internal sealed class DiagnosticBuilder(QueryContext db, ProgramCheck check)
{
    /// <summary>Advice compares a name with all that are in sight, which nobody waits for in a flood of errors.</summary>
    private const int MostAdvised = 500;

    private readonly SiteResolver _sites = new(db.Snapshot);
    private readonly Suppressions _suppressions = new();
    private int _advised;

    public ImmutableArray<Diagnostic> Build()
    {
        List<Diagnostic> diagnostics = [];
        foreach (var module in check.Modules)
        {
            diagnostics.AddRange(module.Tree.GetDiagnostics());
            diagnostics.AddRange(ModuleNameChecks.Check(module, db.Snapshot.Modules));
        }

        HashSet<Occurrence> reported = [];
        foreach (var (problem, within) in check.Problems)
        {
            db.CancellationToken.ThrowIfCancellationRequested();
            var chain = Chain(within);
            var site = problem.Site.Declaration is { IsLibrary: true } && chain.Find(IsUsers) is { } use ? use.Site : problem.Site;

            // Whatever goes wrong within the library for one use of it is one mistake.
            var isNew =
                reported.Add(new Occurrence(problem.IsError && site != problem.Site ? null : problem.Descriptor, site))
                || problem.Descriptor == Descriptors.CtimeOutput;
            if (isNew && !FollowsSyntaxError(_sites.NodeOf(site)) && !_suppressions.Silences(problem.Descriptor, _sites.LocationOf(site)))
                diagnostics.Add(Create(problem, site, chain));
        }

        return
        [
            .. diagnostics.DistinctBy(Identity)
                .OrderBy(found => found.Location.SourceTree?.FilePath, StringComparer.Ordinal)
                .ThenBy(found => found.Location.SourceSpan.Start),
        ];
    }

    private Diagnostic Create(Problem problem, IrSite site, List<Visit> chain)
    {
        var isInPlace = site == problem.Site;
        if (problem.Advice is { } advice && isInPlace && ++_advised <= MostAdvised)
            problem = new NameAdvisor(db).Advise(problem, advice);

        List<Note> uses = isInPlace ? [] : [new Note($"this arises within the library's '{chain.Find(IsUsers)!.Entity}'", problem.Site)];
        foreach (var visit in chain.Where(visit => IsUsers(visit) && visit.Site != site && visit.Entity.IsInstance))
            uses.Add(new Note($"in '{visit.Entity}', which is used here", visit.Site));

        var diagnostic = Diagnostic.Create(problem.Descriptor, _sites.LocationOf(site), problem.Message);
        foreach (var note in problem.Notes.Concat(Notes.Shorten(uses)))
            diagnostic = diagnostic.WithNote(note.Message, note.Site.IsNone ? null : _sites.LocationOf(note.Site));
        return
            isInPlace
            && problem.Repair is { } repair
            && _sites.NodeOf(repair.Site) is { } node
            && node.SyntaxTree == diagnostic.Location.SourceTree
            ? diagnostic.WithFix(Repairs.ToFix(repair, node))
            : diagnostic;
    }

    /// <summary>Several declarations may share one piece of syntax, as in <c>T a, b;</c>, and each finds its faults.</summary>
    private static object Identity(Diagnostic found) => found.Descriptor == Descriptors.CtimeOutput
        ? new object()
        : $"{found.Id} {found.Location.SourceTree?.FilePath} {found.Location.SourceSpan} {found.GetMessage()}";

    private static bool IsUsers(Visit visit) => visit.Site.Declaration is { IsLibrary: false };

    private static List<Visit> Chain(Visit? within)
    {
        List<Visit> chain = [];
        for (; within?.From is not null && within.Entity.Kind != DeclarationKind.Module; within = within.From)
            chain.Add(within);
        return chain;
    }

    /// <summary>What the parser could not read has its diagnostic, and what the binder makes of the rest would only add noise.</summary>
    private static bool FollowsSyntaxError(SyntaxNode? node)
    {
        if (node?.SyntaxTree.GetRoot().ContainsDiagnostics != true)
            return false;
        while (node is not (null or StatementSyntax or DeclarationSyntax))
            node = node.Parent;
        return node
            is { ContainsDiagnostics: true }
                and not (ClassDeclarationSyntax or DeclarationBlockSyntax or ConditionalDeclarationSyntax);
    }

    private sealed record Occurrence(DiagnosticDescriptor? Descriptor, IrSite Site);
}

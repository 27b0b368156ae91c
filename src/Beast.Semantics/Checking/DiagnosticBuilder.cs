namespace Beast.Semantics.Checking;

/// <summary>Turns what a check found into diagnostics: each once, at a line of the user's, with how it was reached, in order of place.</summary>
internal sealed class DiagnosticBuilder(QueryContext db, ProgramCheck check)
{
    private readonly SiteResolver sites = new(db.Snapshot);

    public ImmutableArray<Diagnostic> Build()
    {
        List<Diagnostic> diagnostics = [];
        foreach (var module in check.Modules)
        {
            diagnostics.AddRange(module.Tree.GetDiagnostics());
            diagnostics.AddRange(ModuleNameChecks.Check(module, db.Snapshot.Modules).Where(found => !Suppressions.Silences(module.Tree.GetRoot(), found.Descriptor)));
        }
        HashSet<string> reported = [];
        foreach (var (problem, within) in check.Problems)
        {
            db.CancellationToken.ThrowIfCancellationRequested();
            var chain = Chain(within);
            var site = problem.Site.Declaration is { IsLibrary: true } && chain.FindIndex(IsUsers) is >= 0 and var first ? chain[first].Site : problem.Site;
            var isNew = reported.Add($"{problem.Descriptor.Id} {site.Declaration?.Key} {site.Ordinal}") || problem.Descriptor == Descriptors.CtimeOutput;
            if (isNew && sites.NodeOf(site) is var node && (node is null || !(FollowsSyntaxError(node) || Suppressions.Silences(node, problem.Descriptor))))
                diagnostics.Add(Create(problem, site, chain));
        }
        return [.. diagnostics.DistinctBy(found => found.Descriptor == Descriptors.CtimeOutput ? (object)found : $"{found.Id} {found.Location.SourceTree?.FilePath} {found.Location.SourceSpan} {found.GetMessage()}")
            .OrderBy(found => found.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(found => found.Location.SourceSpan.Start)];
    }

    public Diagnostic Create(Problem problem, IrSite site, List<Visit> chain)
    {
        if (problem.Advice is { } advice && site == problem.Site)
            problem = new NameAdvisor(db).Advise(problem, advice);
        var diagnostic = Diagnostic.Create(problem.Descriptor, sites.LocationOf(site), problem.Message);
        List<Note> uses = site == problem.Site ? [] : [new Note($"this arises within the library's '{chain.Find(IsUsers)!.Entity}'", problem.Site)];
        uses.AddRange(chain.Where(visit => IsUsers(visit) && visit.Site != site && visit.Entity.IsInstance).Select(visit => new Note($"in '{visit.Entity}', which is used here", visit.Site)));
        foreach (var note in problem.Notes.Concat(Notes.Shorten(uses)))
            diagnostic = diagnostic.WithNote(note.Message, note.Site.IsNone ? null : sites.LocationOf(note.Site));
        return problem.Repair is { } repair && sites.NodeOf(repair.Site) is { } node && node.SyntaxTree == diagnostic.Location.SourceTree && site == problem.Site
            ? diagnostic.WithFix(Repairs.ToFix(repair, node))
            : diagnostic;
    }

    private static bool IsUsers(Visit visit) => visit.Site.Declaration is { IsLibrary: false };

    private static List<Visit> Chain(Visit? within)
    {
        List<Visit> chain = [];
        for (; within?.From is not null && within.Entity.Kind != DeclarationKind.Module; within = within.From)
            chain.Add(within);
        return chain;
    }

    /// <summary>What the parser could not read has its diagnostic, and what the binder makes of the rest would only add noise.</summary>
    private static bool FollowsSyntaxError(SyntaxNode node) =>
        node.Ancestors().Prepend(node).FirstOrDefault(around => around is StatementSyntax or DeclarationSyntax)
            is { ContainsDiagnostics: true } and not (ClassDeclarationSyntax or DeclarationBlockSyntax or ConditionalDeclarationSyntax);
}

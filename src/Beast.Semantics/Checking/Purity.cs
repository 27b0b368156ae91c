using Beast.Semantics.Lowering;

namespace Beast.Semantics.Checking;

/// <summary>Checks the promise of <c>@pure</c> by a pass over the call graph.</summary>
internal static class Purity
{
    public static readonly Query<Entity, Verdict> Query = new(QueryKind.Effects, Check, Verdict.Faulty);

    private static Verdict Check(QueryContext db, Entity function)
    {
        if (!IsPromised(db, function) || db.CodeOf(function) is not { } code)
            return Verdict.Yes;
        HashSet<Entity> clean = [function];
        HashSet<int> reported = [];
        foreach (var mention in code.Mentions)
        {
            if (reported.Contains(mention.At) || FindBreach(db, new Step(mention, function, null), clean) is not { } breach)
                continue;
            reported.Add(mention.At);
            List<Step> chain = [];
            for (var step = breach; step is not null; step = step.From)
                chain.Insert(0, step);
            // Within the library the chain is of no use; what the user can change is the call into it.
            var shown = chain.TakeWhile(step => !step.Within.IsLibrary).ToList();
            var effect = breach.Mention.Kind == MentionKind.VirtualCall ? "calls what it cannot know" : "does input or output";
            var cause =
                chain.Count == shown.Count ? Describe(breach.Mention) : $"calls '{shown[^1].Mention.Entity!.Identifier}', which {effect}";
            var message =
                shown.Count == 1
                    ? $"'{function.Identifier}' is @pure, but {cause}"
                    : $"'{function.Identifier}' is @pure, but calls '{mention.Entity}', which is not";
            var notes = shown.Skip(1).Select(step => new Note(
                $"'{step.Within}' {(step == shown[^1] ? cause : $"calls '{step.Mention.Entity}'")}",
                new IrSite(step.Within.Declaration, step.Mention.At)));
            var site = new IrSite(function.Declaration, mention.At);
            db.Findings.Add(new Problem(Descriptors.ImpureOperation, site, message) { Notes = Notes.Shorten([.. notes]) });
        }
        return Verdict.Of(reported.Count == 0);
    }

    private static bool IsPromised(QueryContext db, Entity function) =>
        function.IsVirtual() ? Graph.Reachable(function, db.OverriddenBy).Any(IsDeclaredPure) : IsDeclaredPure(function);

    private static bool IsDeclaredPure(Entity function) =>
        function.Role == Role.Declared && function.Has(Modifiers.Pure) && !function.Has(Modifiers.Extern);

    /// <summary>The end of a shortest chain of calls to something impure. A function that promises purity answers for itself.</summary>
    private static Step? FindBreach(QueryContext db, Step start, HashSet<Entity> clean)
    {
        var pending = new Queue<Step>([start]);
        HashSet<Entity> seen = [];
        while (pending.TryDequeue(out var step))
        {
            var (kind, target) = (step.Mention.Kind, step.Mention.Entity);
            if (kind is MentionKind.MutableVariable or MentionKind.InputOutput or MentionKind.ExternCall
                || (kind == MentionKind.VirtualCall && !IsPromised(db, target!)))
                return step;
            if (kind != MentionKind.Call
                || clean.Contains(target!)
                || IsPromised(db, target!)
                || !seen.Add(target!)
                || seen.Count > db.Options.MaxInstances)
                continue;
            foreach (var mention in db.CodeOf(target!)?.Mentions ?? [])
                pending.Enqueue(new Step(mention, target!, step));
        }
        clean.UnionWith(seen);
        return null;
    }

    private static string Describe(Mention mention) => mention.Kind switch
    {
        MentionKind.MutableVariable => $"touches the mutable static '{mention.Entity!.Identifier}'",
        MentionKind.ExternCall => $"calls the @extern function '{mention.Entity}'",
        MentionKind.VirtualCall => $"calls the virtual '{mention.Entity}', which is not declared @pure",
        _ => "does input or output",
    };

    private sealed class Step(Mention mention, Entity within, Step? from)
    {
        public Mention Mention { get; } = mention;

        public Entity Within { get; } = within;

        public Step? From { get; } = from;
    }
}

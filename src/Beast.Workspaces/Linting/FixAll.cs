using Beast.Workspaces.Linting;

namespace Beast.Workspaces;

/// <summary>Applies the fixes of many diagnostics.</summary>
public static class FixAll
{
    private const int MaxRounds = 100;

    /// <summary>
    /// Applies the first fix of each diagnostic, leaving those that overlap for the next round, until nothing changes. While the source
    /// has errors, only their fixes are applied; after that, a fix that would cause an error is left out.
    /// Only the compilation's own trees are edited, and no file is written.
    /// </summary>
    /// <returns>The fixed compilation, whose trees are in the same order.</returns>
    public static CompilationWithAnalyzers Apply(CompilationWithAnalyzers analysis, CancellationToken cancellationToken = default)
    {
        for (var round = 0; round < MaxRounds; round++)
        {
            // Rules misjudge broken code: a variable whose one use is misspelt looks unused.
            var before = analysis.Compilation;
            var after = ErrorsOf(before, cancellationToken).ToList() is [_, ..] errors
                ? FixBatch.Apply(before, FixBatch.Choose(errors, before), cancellationToken)
                : ApplyHarmless(before, FixBatch.Choose(analysis.GetAllDiagnostics(cancellationToken), before), cancellationToken);
            if (after == before)
                break;
            analysis = analysis.WithCompilation(after);
        }

        return analysis;
    }

    private static IEnumerable<Diagnostic> ErrorsOf(Compilation compilation, CancellationToken cancellation) => compilation
        .GetDiagnostics(cancellation)
        .Where(diagnostic => diagnostic is { Severity: DiagnosticSeverity.Error, Location.IsInSource: true });

    /// <summary>Tries all the fixes at once, and finds those that cause errors by halving.</summary>
    private static Compilation ApplyHarmless(Compilation original, FileChange[][] fixes, CancellationToken cancellation)
    {
        var (result, kept) = (original, new List<FileChange[]>());
        for (var untried = new Stack<FileChange[][]>([fixes]); untried.TryPop(out var group);)
        {
            var trial = FixBatch.Apply(original, kept.Concat(group), cancellation);
            if (!ErrorsOf(trial, cancellation).Any())
            {
                result = trial;
                kept.AddRange(group);
            }
            else if (group.Length > 1)
            {
                untried.Push(group[(group.Length / 2)..]);
                untried.Push(group[..(group.Length / 2)]);
            }
        }

        return result;
    }
}

using System.Runtime.ExceptionServices;

namespace Beast.Semantics.Queries;

/// <summary>Asks many independent questions on all cores. The answers come in the order of the questions.</summary>
internal static class Workers
{
    /// <summary>Fewer than this are not worth waking a thread for.</summary>
    private const int SmallBatch = 96;
    private const int Chunk = 16;

    public static TAnswer[] Map<TQuestion, TAnswer>(
        QueryContext db,
        IReadOnlyList<TQuestion> questions,
        Func<QueryContext, TQuestion, TAnswer> ask)
        where TQuestion : class
        where TAnswer : class?
    {
        var answers = new TAnswer[questions.Count];
        var taken = 0;
        ExceptionDispatchInfo? failure = null;
        void Work(QueryContext worker)
        {
            try
            {
                for (int first; failure is null && (first = Interlocked.Add(ref taken, Chunk) - Chunk) < answers.Length;)
                {
                    worker.CancellationToken.ThrowIfCancellationRequested();
                    for (var i = first; i < Math.Min(first + Chunk, answers.Length); i++)
                        answers[i] = ask(worker, questions[i]);
                }
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }

        var helpers = new Task[Math.Min(db.Options.Threads - 1, questions.Count / SmallBatch)];
        for (var i = 0; i < helpers.Length; i++)
            helpers[i] = Task.Run(() => Work(db.Snapshot.Open(db.CancellationToken)));
        Work(db);
        Task.WaitAll(helpers);
        failure?.Throw();
        return answers;
    }
}

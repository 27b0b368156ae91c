namespace Beast.Syntax;

/// <summary>Walks what a program can make as deep as it likes, such as bases or type arguments, without using the stack.</summary>
internal static class Graph
{
    /// <summary>The start and all that it leads to, each once, nearest first.</summary>
    public static IEnumerable<T> Reachable<T>(T start, Func<T, IEnumerable<T>> next) => ReachableFromAny([start], next);

    public static IEnumerable<T> ReachableFromAny<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next)
    {
        HashSet<T> seen = [];
        for (var pending = new Queue<T>(starts.Where(seen.Add)); pending.TryDequeue(out var node);)
        {
            yield return node;
            foreach (var other in next(node).Where(seen.Add))
                pending.Enqueue(other);
        }
    }
}

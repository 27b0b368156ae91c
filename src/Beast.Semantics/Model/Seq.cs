using System.Collections;
using System.Runtime.CompilerServices;

namespace Beast.Semantics.Model;

/// <summary>An immutable list that compares by its elements, so that ids and query values which hold one do too.</summary>
[CollectionBuilder(typeof(Seq), nameof(Seq.Create))]
internal sealed class Seq<T>(T[] items) : IReadOnlyList<T>
    where T : class?
{
    public static readonly Seq<T> Empty = new([]);

    private readonly T[] items = items;

    public int Count => items.Length;

    public T this[int index] => items[index];

    public Seq<T> Slice(int start, int length) => new(items[start..(start + length)]);

    public int IndexOf(T item) => Array.IndexOf(items, item);

    public int FindIndex(Predicate<T> match) => Array.FindIndex(items, match);

    public Enumerator GetEnumerator() => new(items);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => items.GetEnumerator();

    public override bool Equals(object? obj)
    {
        if (obj is not Seq<T> other || other.Count != Count)
            return false;
        for (var i = 0; i < items.Length; i++)
        {
            if (!Equals(items[i], other.items[i]))
                return false;
        }
        return true;
    }

    public override int GetHashCode()
    {
        var hash = items.Length;
        foreach (var item in items)
            hash = Hashing.Mix(hash, item?.GetHashCode() ?? 0);
        return hash;
    }

    public struct Enumerator(T[] items)
    {
        private int index = -1;

        public readonly T Current => items[index];

        public bool MoveNext() => ++index < items.Length;
    }
}

internal static class Seq
{
    public static Seq<T> Create<T>(ReadOnlySpan<T> items)
        where T : class? => items.IsEmpty ? Seq<T>.Empty : new(items.ToArray());

    public static Seq<T> ToSeq<T>(this IEnumerable<T> items)
        where T : class? => items.ToArray() is { Length: > 0 } array ? new(array) : Seq<T>.Empty;
}

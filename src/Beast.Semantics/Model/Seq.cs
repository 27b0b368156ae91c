using System.Collections;
using System.Runtime.CompilerServices;

namespace Beast.Semantics.Model;

/// <summary>An immutable list that compares by its elements, so that ids and query values which hold one do too.</summary>
[CollectionBuilder(typeof(Seq), nameof(Seq.Create))]
internal sealed class Seq<T>(T[] items) : IReadOnlyList<T>
    where T : class?
{
    public static readonly Seq<T> Empty = new([]);

    private readonly T[] _items = items;

    public int Count => _items.Length;

    public T this[int index] => _items[index];

    public Seq<T> Slice(int start, int length) => new(_items[start..(start + length)]);

    public int IndexOf(T item) => Array.IndexOf(_items, item);

    public int FindIndex(Predicate<T> match) => Array.FindIndex(_items, match);

    public Enumerator GetEnumerator() => new(_items);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => ((IEnumerable<T>)_items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => _items.GetEnumerator();

    public override bool Equals(object? obj)
    {
        if (obj is not Seq<T> other || other.Count != Count)
            return false;
        for (var i = 0; i < _items.Length; i++)
        {
            if (!Equals(_items[i], other._items[i]))
                return false;
        }
        return true;
    }

    public override int GetHashCode()
    {
        var hash = _items.Length;
        foreach (var item in _items)
            hash = Hashing.Mix(hash, item?.GetHashCode() ?? 0);
        return hash;
    }

    public struct Enumerator(T[] items)
    {
        private int _index = -1;

        public readonly T Current => items[_index];

        public bool MoveNext() => ++_index < items.Length;
    }
}

internal static class Seq
{
    public static Seq<T> Create<T>(ReadOnlySpan<T> items)
        where T : class? => items.IsEmpty ? Seq<T>.Empty : new(items.ToArray());

    public static Seq<T> ToSeq<T>(this IEnumerable<T> items)
        where T : class? => items.ToArray() is { Length: > 0 } array ? new(array) : Seq<T>.Empty;
}

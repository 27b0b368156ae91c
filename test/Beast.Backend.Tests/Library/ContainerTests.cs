namespace Beast.Backend.Tests;

/// <summary>Random operations on each container, against its .NET counterpart.</summary>
public sealed class ContainerTests
{
    private const int Rounds = 12_000;

    private readonly Random _random = new(8);
    private readonly Dialogue _dialogue = new();

    [Theory]
    [InlineData("HashTable")]
    [InlineData("SortedMap")]
    public void MapsAndSets(string type)
    {
        IDictionary<int, int> model = type == "HashTable" ? new OrderedDictionary<int, int>() : new SortedDictionary<int, int>();
        for (var round = 0; round < Rounds; round++)
        {
            var (key, value) = (_random.Next(-150, 150) * 1024, _random.Next(100));
            switch (Operation(round))
            {
                case "grow" when value % 2 == 0: model[key] = value; _dialogue.Add($"set {key} {value}", model.Count); break;
                case "grow": model.TryAdd(key, value); _dialogue.Add($"add {key} {value}", model[key]); break;
                case "shrink": _dialogue.Add($"remove {key} 0", model.Remove(key)); break;
                case "look": _dialogue.Add($"get {key} 0", model.TryGetValue(key, out var found) ? found : "KeyError"); break;
                default:
                    _dialogue.Add(
                        "show 0 0",
                        $"[{string.Join(", ", model.Select(entry => $"{entry.Key} => {entry.Value}"))}] {{{string.Join(", ", model.Keys.Order())}}}"
                    );
                    break;
            }
        }
        _dialogue.Check($$"""
            import std.collections;
            {{type}}( Int, String )! map;
            Set( Int )! keys;
            String answer( String line ) {
                auto ( verb, first, value ) = line.split( ' ' );
                Int key = first.to( Int );
                assert( ( key in map ) == ( key in keys ) );
                switch( verb ) {
                    case "set": map[ key ] = value; keys.add( key ); return map.length.to( String );
                    case "add": keys.add( key ); return map.getOrAdd( key, value );
                    case "remove": keys.remove( key ); return map.remove( key ).to( String );
                    case "get": return map[ key ];
                    else:
                        auto copy = map;
                        assert( copy == map );
                        return "{} {}".format( copy, keys | keys );
                }
            }
            """);
    }

    [Fact]
    public void ListsAndDeques()
    {
        var model = new List<int>();
        for (var round = 0; round < Rounds; round++)
        {
            var (atFront, value) = (_random.Next(2) == 0, _random.Next(1000));
            var index = atFront ? 0 : model.Count - 1;
            switch (Operation(round))
            {
                case "grow":
                    model.Insert(atFront ? 0 : model.Count, value);
                    _dialogue.Add($"push {(atFront ? 0 : 1)} {value}", model.Count);
                    break;
                case "shrink" when model.Count > 0: _dialogue.Add($"pop {(atFront ? 0 : 1)} 0", model[index]); model.RemoveAt(index); break;
                case "look" when model.Count > 0: _dialogue.Add($"get {value % model.Count} 0", model[value % model.Count]); break;
                case "show": _dialogue.Add("sort 0 0", string.Join(' ', model.OrderBy(item => item % 10))); break;
            }
        }
        _dialogue.Check("""
            import std.collections;
            String[]! list;
            Deque( String )! deque;
            String agreed( String a, String b ) { assert( a == b ); return a; }
            String answer( String line ) {
                auto ( verb, first, value ) = line.split( ' ' );
                Int at = first.to( Int );
                switch( verb ) {
                    case "push":
                        list.insert( at * list.length, value );
                        if( at == 0 ) deque.pushFront( value ); else deque.pushBack( value );
                        return deque.length.to( String );
                    case "pop":
                        if( at == 1 )
                            return agreed( list.pop(), deque.popBack() );
                        String front = list.first;
                        list.removeAt( 0 );
                        return agreed( front, deque.popFront() );
                    case "get": return agreed( list[ at ], deque[ at ] );
                    else: return deque.sorted( ( a, b ) -> a[ a.length - 1 ] < b[ b.length - 1 ] ).join( ' ' );
                }
            }
            """);
    }

    // The container fills and empties by turns.
    private string Operation(int round) => _random.Next(100) switch
    {
        0 => "show",
        < 20 => "look",
        var roll => roll < 24 == (round / 1500 % 2 == 0) ? "shrink" : "grow",
    };
}

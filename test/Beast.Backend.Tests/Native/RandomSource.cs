namespace Beast.Backend.Tests;

/// <summary>
/// Writes a well-typed Beast program that mixes objects, containers, lambdas, jumps and errors, and logs all that it does.
/// </summary>
internal sealed class RandomSource(int seed)
{
    private const string Prologue = """
        class Noisy {
            Int! id;
            Void #ctor( Int n ) { id = n; write( "+", n ); }
            Void #ctor( This? other ) { id = other.id; write( "=", id ); }
            Void #dtor() { write( "-", id ); }
            @virtual Int value() = id;
        }
        class Loud : Noisy {
            String text;
            Void #ctor( Int n ) { Noisy.#ctor( n ); text = n.to( String ) + "!"; }
            @override Int value() = id + text.length.to( Int );
        }
        Int ask( Noisy? object ) = object.value();
        Int take( Noisy object, Int n ) = object.id ^ n;
        Int apply( auto f, Int n ) = f( n );
        Int risky( Int n ) { if( n % 7 == 0 ) throw Error( n.to( String ) ); return n; }

        """;

    private readonly Random _random = new(seed);
    private int _names;
    private int _functions;

    public string Write(int functionCount)
    {
        var text = Prologue;
        for (; _functions < functionCount; _functions++)
            text +=
                $"Int f{_functions}( Int given ) {{ Int! n = given; Int[]! list; Noisy! kept( 1 ); {Block(3, inLoop: false)} write( list, kept.id ); return n; }}\n";
        var calls = Enumerable
            .Range(0, functionCount)
            .Select(i => $"try {{ writeln( f{i}( i ) ); }} except( Error e ) {{ writeln( e.message ); }}");
        return $"{text}Void main() {{ foreach( i; 0 .. 3 ) {{ {string.Join('\n', calls)} }} }}";
    }

    private string Block(int depth, bool inLoop) =>
        $"{{ {string.Join('\n', Enumerable.Range(0, _random.Next(1, 4)).Select(_ => Statement(depth, inLoop)))} }}";

    private string Statement(int depth, bool inLoop) => _random.Next(depth == 0 ? 8 : 17) switch
    {
        0 => $"n += {Number(2)};",
        1 => $"Loud v{_names++}( {Number(1)} );",
        2 => $"list.push( {Number(2)} );",
        3 => $"kept = Noisy( {Number(1)} );",
        4 => $"write( {Number(2)}, \" \" );",
        5 => $"if( {Condition()} ) return {Number(1)};",
        6 when inLoop => $"if( {Condition()} ) break;",
        7 when inLoop => $"if( {Condition()} ) continue;",
        6 or 7 => $"auto v{_names++} = [ Noisy( {Number(1)} ), kept ];",
        8 or 9 => $"if( {Condition()} ) {Block(depth - 1, inLoop)} else {Block(depth - 1, inLoop)}",
        10 => $"foreach( v{_names++}; 0 .. 3 ) {Block(depth - 1, inLoop: true)}",
        11 => $"@ctime foreach( v{_names++}; 0 .. 2 ) {Block(depth - 1, inLoop: true)}",
        12 or 13 => $"try {Block(depth - 1, inLoop)} except( Error v{_names++} ) {Block(depth - 1, inLoop)}",
        14 => $"try {Block(depth - 1, inLoop)} finally {{ write( {Number(2)} ); }}",
        15 => $"switch( {Number(1)} % 3 ) {{ case 0: {Block(depth - 1, inLoop)} else: {Block(depth - 1, inLoop)} }}",
        _ => $"for( Int v{_names} = 0; ask( Noisy( v{_names} ) ) < 2; v{_names++}++ ) {Block(depth - 1, inLoop: true)}",
    };

    private string Condition() => _random.Next(3) switch
    {
        0 => $"{Number(1)} < {Number(1)} && {Number(1)} % 2 == 0",
        1 => $"{Number(1)} % 3 == 0 || {Number(1)} < {Number(0)} <= {Number(1)}",
        _ => $"{Number(2)} % 2 == 1",
    };

    private string Number(int depth) => _random.Next(depth == 0 ? 3 : 12) switch
    {
        0 => "n",
        1 => "kept.id",
        2 => $"( given + {_random.Next(100)} )",
        3 => $"( {Number(depth - 1)} {"+-*^&|"[_random.Next(6)]} {Number(depth - 1)} )",
        4 => $"ask( Loud( {Number(depth - 1)} ) )",
        5 => $"take( kept, {Number(depth - 1)} )",
        6 => $"risky( {Number(depth - 1)} )",
        7 => $"select( n % 2 == 0, {Number(depth - 1)}, {Number(depth - 1)} )",
        8 => $"apply( v{_names} -> v{_names++} + kept.id, {Number(depth - 1)} )",
        9 when _functions > 0 => $"f0( {Number(depth - 1)} )",
        10 => "( n++ )",
        _ => $"( {Number(depth - 1)}.to( String ) + \"x\" ).length.to( Int )",
    };
}

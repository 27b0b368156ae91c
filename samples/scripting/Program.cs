// A shop whose pricing rules are a script, which cannot harm it: dotnet run --project samples/scripting
using Beast.Scripting;

const string Rules = """
    class Item { String name; Int count; }
    Int! orders;

    Int64 total( Item[] basket ) {
        Int64 full = basket.map( item -> priceOf( item.name ) * item.count ).sum();
        if( basket.anyMatch( item -> item.count <= 0 ) )
            throw RangeError( "a count must be positive" );
        // Every second order is a tenth cheaper.
        return select( ++orders % 2 == 0, full * 9 / 10, full );
    }
    """;

var prices = new Dictionary<string, long> { ["tea"] = 450, ["cup"] = 1200 };
using var script = BeastScript.Compile(
    Rules,
    ScriptOptions.Default.WithPath("rules.be").WithMaxSteps(100_000).WithFunction("priceOf", (string name) => prices[name]));
var total = script.GetFunction<Func<Item[], long>>("total");

Item[] basket = [new("tea", 2), new("cup", 1)];
Console.WriteLine($"The first order costs {total(basket)}, and the second {total(basket)}.");
try
{
    total([new("tea", -1)]);
}
catch (ScriptErrorException error)
{
    Console.WriteLine($"Refused: {error.Message}");
}

internal sealed record Item(string Name, int Count);

using Beast.Perf;
using Beast.Perf.Library;
using Beast.Perf.Processes;
using Beast.Perf.Warm;

Row[] rows = [.. WarmRows.All, .. ProcessRows.All, .. HatchingRows.All, ContainerRows.Row, .. ScriptRows.All];

var names = args.ToList();
string? beast = null;
if (names.IndexOf("--beast") is >= 0 and var option && option + 1 < names.Count)
{
    beast = Path.GetFullPath(names[option + 1]);
    names.RemoveRange(option, 2);
}

if (names.Find(name => !rows.Any(row => Selects(name, row))) is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no row '{unknown}'. Usage: [--beast EXECUTABLE] [ROW...], with these rows:\n{string.Join(' ', rows.Select(row => row.Name))}");
    return 2;
}

using var bench = new Bench(beast);
var failed = false;
Console.WriteLine("| Work | Beast | Peer | Ratio | Target | Met |\n|---|---|---|---|---|---|");
foreach (var row in rows.Where(row => names.Count == 0 || names.Exists(name => Selects(name, row))))
{
    try
    {
        foreach (var result in row.Measure(bench))
            Console.WriteLine(result);
    }
    catch (MeasurementException failure)
    {
        Console.Error.WriteLine($"{row.Name} could not be measured: {failure.Message}");
        failed = true;
    }
}

return failed ? 1 : 0;

static bool Selects(string name, Row row) => row.Name == name || row.Name.StartsWith(name + "/", StringComparison.Ordinal);

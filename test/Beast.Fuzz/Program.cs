using Beast.Fuzz;
using SharpFuzz;

Action<byte[]>? target = args switch
{
    ["parse", ..] => Targets.Parse,
    ["reparse", ..] => Targets.Reparse,
    ["configuration", ..] => Targets.ReadConfiguration,
    _ => null,
};
if (target is null)
{
    Console.Error.WriteLine("Usage: Beast.Fuzz parse|reparse|configuration [FILE...]");
    return 2;
}

if (args.Length > 1)
{
    foreach (var finding in args[1..])
        target(File.ReadAllBytes(finding));
    return 0;
}

Fuzzer.OutOfProcess.Run(input =>
{
    using var bytes = new MemoryStream();
    input.CopyTo(bytes);
    target(bytes.ToArray());
});
return 0;

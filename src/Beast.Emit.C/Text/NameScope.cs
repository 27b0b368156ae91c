namespace Beast.Emit.C.Text;

/// <summary>Hands out names, and numbers those that are asked for again.</summary>
internal sealed class NameScope(StringComparer? comparer = null)
{
    private readonly Dictionary<string, int> latestNumber = new(comparer);

    /// <summary>Names that belong to an enclosing scope.</summary>
    public Func<string, bool>? IsTaken { get; init; }

    public string Claim(string wanted)
    {
        var name = wanted;
        latestNumber.TryGetValue(wanted, out var number);
        for (number = Math.Max(number, 1); latestNumber.ContainsKey(name) || IsTaken?.Invoke(name) == true;)
            name = $"{wanted.TrimEnd('_')}_{++number}";
        latestNumber[name] = 1;
        latestNumber[wanted] = number;
        return name;
    }
}

namespace Beast.Perf;

/// <summary>A comparison that can be asked for by name. One measurement may fill several lines of the table.</summary>
internal sealed record Row(string Name, Func<Bench, IEnumerable<Result>> Measure);

/// <summary>One line of the table: our figure and the peer's, from the same run.</summary>
internal sealed record Result(string Work, string Peer, double Ours, double Theirs, string Unit, Target Target)
{
    public override string ToString() =>
        $"| {Work} | {Figure(Ours)} | {Peer}: {Figure(Theirs)} | {Target.Describe(Ours / Theirs)} | {Target.Describe(Target.MaxRatio)} | {(Ours / Theirs <= Target.MaxRatio ? "yes" : "no")} |";

    private string Figure(double value) =>
        $"{value.ToString(value < 10 ? "N2" : "N0", System.Globalization.CultureInfo.InvariantCulture)} {Unit}";
}

/// <summary>The most that our figure may be, as a multiple of the peer's.</summary>
internal sealed record Target(double MaxRatio, bool IsSpeedUp)
{
    public static Target Faster(double times) => new(1 / times, IsSpeedUp: true);

    public static Target AtMost(double times) => new(times, IsSpeedUp: false);

    public string Describe(double ratio) =>
        IsSpeedUp ? FormattableString.Invariant($"{1 / ratio:0.#}× as fast") : FormattableString.Invariant($"{ratio:0.##}× as much");
}

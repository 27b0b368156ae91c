namespace Beast.Semantics.Model;

/// <summary>The type of a lambda. It holds all that the lambda sees of its function, so its body is a query like any other.</summary>
internal sealed class ClosureType(Entity function, int ordinal, Seq<Capture> captures, Seq<Import> imports, NamedType? expected)
    : BeastType(Hashing.Mix(Hashing.Mix(function.GetHashCode(), ordinal), captures.GetHashCode()))
{
    /// <summary>The function or other entity in whose syntax the lambda stands.</summary>
    public Entity Function { get; } = function;

    public int Ordinal { get; } = ordinal;

    public Seq<Capture> Captures { get; } = captures;

    public Seq<Import> Imports { get; } = imports;

    /// <summary>The <c>Function( R, P... )</c> that is expected where the lambda stands, if it can be one.</summary>
    public NamedType? Expected { get; } = expected;

    public BeastType? ExpectedResult => Expected?.Element is { IsVoid: false } result ? result.Plain : null;

    public override Declaration Origin => Function.Declaration;

    public override bool IsInstance => true;

    public override bool IsAggregate => true;

    public override bool MayBeCtimeOnly { get; } = captures.Any(capture => capture.IsStored && capture.Type.MayBeCtimeOnly);

    public override string Identifier => "lambda";

    public Entity Call => new(Origin, this, [], Role.Lambda);

    public BeastType? ExpectedParameter(int position) => Expected?.FlatArguments.ElementAtOrDefault(position + 1)?.HeldType?.Plain;

    protected override bool HasStructureOf(Id other) =>
        other is ClosureType closure && closure.Ordinal == Ordinal && closure.Function == Function && closure.Expected == Expected
        && closure.Captures.Equals(Captures) && closure.Imports.Equals(Imports);

    protected override string Describe() => $"lambda in {Function.Identifier}";

    protected override string Spell() =>
        $"{Function.Key}@{Ordinal}{{{string.Join(",", Captures.Select(capture => capture.Key))}}}{Expected?.Key}";
}

/// <summary>
/// A name that a lambda uses from its function: a field of the closure, or else a value or entities known at compile time.
/// </summary>
internal sealed record Capture(string Name, int DeclaredAt, BeastType Type, Value? Value = null, Seq<Entity>? Entities = null)
{
    public bool IsStored => Value is null && Entities is null;

    public string Key => $"{Name}:{Type.Key}={Value?.Key}{string.Concat(Entities?.Select(entity => entity.Key) ?? [])}";
}

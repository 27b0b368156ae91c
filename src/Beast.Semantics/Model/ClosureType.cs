namespace Beast.Semantics.Model;

/// <summary>The type of a lambda. It holds all that the lambda sees of its function, so its body is a query like any other.</summary>
internal sealed class ClosureType(Entity function, int ordinal, Seq<Capture> captures, Seq<Import> imports, BeastType? result)
    : BeastType(Hashing.Mix(Hashing.Mix(function.GetHashCode(), ordinal), captures.GetHashCode()))
{
    /// <summary>The function or other entity in whose syntax the lambda stands.</summary>
    public Entity Function { get; } = function;

    public int Ordinal { get; } = ordinal;

    public Seq<Capture> Captures { get; } = captures;

    public Seq<Import> Imports { get; } = imports;

    /// <summary>The result type, if the lambda stands where a <c>Function</c> is expected.</summary>
    public BeastType? Result { get; } = result;

    public override Declaration Origin => Function.Declaration;

    public override bool IsInstance => true;

    public override bool IsAggregate => true;

    public override bool MayBeCtimeOnly { get; } = captures.Any(capture => capture.IsStored && capture.Type.MayBeCtimeOnly);

    public override string Identifier => "lambda";

    public Entity Call => new(Origin, this, [], Role.Lambda);

    protected override bool HasStructureOf(Id other) =>
        other is ClosureType closure && closure.Ordinal == Ordinal && closure.Function == Function && closure.Result == Result
        && closure.Captures.Equals(Captures) && closure.Imports.Equals(Imports);

    protected override string Describe() => $"lambda in {Function.Identifier}";

    protected override string Spell() => $"{Function.Key}@{Ordinal}{{{string.Join(",", Captures.Select(capture => capture.Key))}}}{Result?.Key}";
}

/// <summary>A name that a lambda uses from its function: a field of the closure, or else a value or entities known at compile time.</summary>
internal sealed record Capture(string Name, int DeclaredAt, BeastType Type, Value? Value = null, Seq<Entity>? Entities = null)
{
    public bool IsStored => Value is null && Entities is null;

    public string Key => $"{Name}:{Type.Key}={Value?.Key}{string.Concat(Entities?.Select(entity => entity.Key) ?? [])}";
}

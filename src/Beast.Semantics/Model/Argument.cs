namespace Beast.Semantics.Model;

/// <summary>What a generic parameter is given: a type for a run-time value, a compile-time value, or a pack of these.</summary>
internal sealed record Argument(BeastType Type, Value? Value = null, Seq<Argument>? Pack = null)
{
    public static Argument Of(BeastType type) => new(PrimitiveType.Type, new Handle(type));

    public static Argument OfPack(Seq<Argument> items) => new(PrimitiveType.Void, null, items);

    /// <summary>The type that it holds, if it is a compile-time value of <c>Type</c>.</summary>
    public BeastType? HeldType => Type == PrimitiveType.Type ? (Value as Handle)?.Target as BeastType : null;

    public string Key =>
        Pack is not null ? $"[{string.Join(",", Pack.Select(a => a.Key))}]"
        : HeldType is { } held ? "=" + held.Key
        : $"{Type.Key}:{Value?.Key}";

    public override string ToString() => Pack is not null ? string.Join(", ", Pack) : Value?.Describe(Type) ?? Type.DisplayName;
}

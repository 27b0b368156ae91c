using System.Numerics;

namespace Beast.Semantics.Facts;

internal sealed record EnumShape(PrimitiveType Underlying, Seq<Scalar> Members, IrType Ir)
{
    public static readonly EnumShape Faulty = new(PrimitiveType.Int32, [], IrPrimitiveType.Int32);

    private Dictionary<string, Scalar>? _byName;

    public Scalar Named(Scalar value) => Members.FirstOrDefault(value.Equals) ?? value;

    public Scalar? Member(string name) =>
        (_byName ??= Members.DistinctBy(member => member.Name).ToDictionary(member => member.Name!)).GetValueOrDefault(name);

    public bool Equals(EnumShape? other) => other is not null && other.Underlying == Underlying && other.Members.Equals(Members)
        && other.Members.Select(member => member.Name).SequenceEqual(Members.Select(member => member.Name));

    public override int GetHashCode() => Members.GetHashCode();
}

internal static class Enums
{
    public static readonly Query<NamedType, EnumShape> Query = new(QueryKind.Enum, Bind, EnumShape.Faulty);

    public static EnumShape EnumOf(this QueryContext db, NamedType type) => Query.Get(db, type);

    /// <summary>The members in a value of <c>Flags</c>, which has a bit for each member in order of declaration.</summary>
    public static IEnumerable<Scalar> MembersIn(this EnumShape shape, Image flags)
    {
        var bytes = flags.Data.Blocks[0].Bytes;
        return shape.Members.Where((_, index) => (bytes[index / 8] & (1 << (index % 8))) != 0);
    }

    private static EnumShape Bind(QueryContext db, NamedType type)
    {
        if (db.SyntaxOf(type.Declaration) is not EnumDeclarationSyntax syntax)
            return EnumShape.Faulty;
        using var binder = new Binder(db, type.Entity);
        var mark = binder.Findings.Mark;
        if (BindUnderlying(binder, syntax) is not { } underlying)
            return EnumShape.Faulty;
        List<Scalar> members = [];
        BigInteger next = 0;
        foreach (var member in syntax.Values)
        {
            if (member.Initializer is { } initializer
                && binder.Evaluator.Evaluate(initializer.Value, underlying) is BoundConstant { Value: Scalar given })
                next = given.ToInteger(underlying);
            if (!underlying.Holds(next))
            {
                binder.Error(
                    Descriptors.InvalidDeclaration,
                    member.Ordinal,
                    $"'{member.Identifier.Text}' would be {next}, which the enum's base type {underlying} does not hold");
                next = 0;
            }
            members.Add(Scalar.Of(next++) with { Name = member.Identifier.Text });
            // Later members may count from earlier ones, which are plain numbers until the enum is complete.
            binder.Scope.Shadow(member.Identifier.Text, member.Ordinal, new BoundConstant(member.Ordinal, underlying, members[^1]));
        }
        if (binder.Findings.HasErrorsSince(mark))
            return EnumShape.Faulty;
        var ir = new IrEnumType(
            type,
            (IrPrimitiveType)underlying.Ir,
            [.. members.Select(member => new IrEnumMember(member.Name!, member.Low, member.High))]);
        return new EnumShape(underlying, [.. members], ir);
    }

    private static PrimitiveType? BindUnderlying(Binder binder, EnumDeclarationSyntax syntax)
    {
        if (syntax.BaseList is not { Types: { Count: > 0 } types })
            return PrimitiveType.Int32;
        var named = binder.Types.Bind(types[0].Type, Descriptors.InvalidBase).Plain;
        if (named is PrimitiveType { IsInteger: true } integer && types.Count == 1)
            return integer;
        if (!named.IsError)
            binder.Error(Descriptors.InvalidBase, types[0].Ordinal, "The base of an enum is one integer type");
        return null;
    }
}

using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Text;
using Beast.Semantics.Symbols;

namespace Beast.Semantics.Inspection;

/// <summary>Reads the image of a compile-time value by its type. An instance stands at one place in the image.</summary>
internal sealed class ValueReader(Compilation compilation, IrData data, int block, long offset)
{
    private ReadOnlySpan<byte> Bytes =>
        data.Blocks[block].Bytes.AsSpan() is var bytes && offset >= 0 && offset <= bytes.Length ? bytes[(int)offset..] : [];

    private IrAddress? Address => data.Blocks[block].Relocations.FirstOrDefault(relocation => relocation.Offset == offset)?.Target;

    private ValueReader? Target =>
        Address is IrDataAddress address ? new ValueReader(compilation, address.Data ?? data, address.Block, address.Offset) : null;

    public static CompileTimeValue Read(Compilation compilation, BeastType type, Value value) =>
        value is Image image
            ? new ValueReader(compilation, image.Data, 0, 0).Read(type.Plain)
            : new CompileTimeValue(
                compilation.SymbolOf(type),
                Unbox(compilation, type.Plain, value),
                type.IsVoid ? "" : value.Describe(type.Plain));

    public static CompileTimeValue? ReadStatic(Compilation compilation, FieldSymbol field, CancellationToken cancellation)
    {
        var (db, entity) = (compilation.Snapshot.Open(cancellation), field.Entity);
        if (SymbolFactory.LacksArguments(entity) || !field.IsCompileTime)
            return null;
        var value =
            entity.Kind == DeclarationKind.EnumMember
                ? db.EnumOf((NamedType)entity.Owner!).Member(entity.Identifier)
                : db.ConstantOf(entity);
        return value is null ? null : Read(compilation, field.Shape.Type, value);
    }

    private static object? Unbox(Compilation compilation, BeastType type, Value value) =>
        (value, type) switch
        {
            (Text text, _) => text.Characters,
            (Handle { Target: BeastType held }, _) => compilation.SymbolOf(held),
            (Handle { Target: Entity held }, _) => compilation.SymbolOf(held),
            (Scalar scalar, NamedType named)
                when compilation.Snapshot.Open(default) is var db && db.EnumOf(named).Named(scalar).Name is { } member =>
                compilation.SymbolOf(db.LookupMember(named.Entity, member)[0]),
            (Scalar { Low: var bits } scalar, PrimitiveType primitive) => primitive.DisplayName switch
            {
                "Bool" => scalar.IsTrue,
                "Char" => Rune.TryCreate((uint)bits, out var rune) ? rune : Rune.ReplacementChar,
                "Int8" => (sbyte)bits,
                "Int16" => (short)bits,
                "Int32" => (int)bits,
                "Int64" => (long)bits,
                "Int128" => new Int128(scalar.High, bits),
                "UInt8" => (byte)bits,
                "UInt16" => (ushort)bits,
                "UInt32" => (uint)bits,
                "UInt64" => bits,
                "UInt128" => new UInt128(scalar.High, bits),
                "Float32" => (float)scalar.ToFloat(primitive),
                "Float64" => scalar.ToFloat(primitive),
                _ => null,
            },
            _ => null,
        };

    private ValueReader At(long distance) => new(compilation, data, block, offset + distance);

    private CompileTimeValue Read(BeastType type)
    {
        var db = compilation.Snapshot.Open(default);
        var symbol = compilation.SymbolOf(type);
        return type switch
        {
            _ when type.IsError || db.IrTypeOf(type).Size > Bytes.Length => new(symbol, null, "?"),
            { IsHandle: true } when Address is IrHandle { Value: Id held } => Read(compilation, type, new Handle(held)),
            ReferenceType when Target is { } target => new(symbol, null, "", "", () => [new(null, target.Read(type.Referent))]),
            ReferenceType or { IsPointer: true } or { IsHandle: true } => new(symbol, null, Address is null ? "null" : $"{type}(…)"),
            StorageType storage => Elements(symbol, storage.Element, storage.Length),
            { IsAggregate: true } => ReadObject(db.LayoutOf(type), type),
            NamedType named when db.EnumOf(named) is var shape => Read(
                compilation,
                type,
                shape.Named(Scalar.Read(Bytes, shape.Underlying))),
            PrimitiveType { Bits: > 0 } primitive => Read(compilation, type, Scalar.Read(Bytes, primitive)),
            _ => new(symbol, null, ""),
        };
    }

    private CompileTimeValue ReadObject(Layout layout, BeastType type)
    {
        var symbol = compilation.SymbolOf(type);
        if (type.IsLibraryClass(LibraryClass.Array) && layout.Fields is [{ Type: StorageType storage }])
            return Elements(symbol, storage.Element, storage.Length);

        if (type.IsLibraryClass(LibraryClass.BigInt) && layout.Fields is [var limbs, var sign])
        {
            var magnitude = ValueOf(limbs).Parts.Reverse()
                .Aggregate(BigInteger.Zero, (high, limb) => (high << 32) | (uint)limb.Value.Value!);
            var number = ValueOf(sign).Value is true ? -magnitude : magnitude;
            return new CompileTimeValue(symbol, number, number.ToString(CultureInfo.InvariantCulture));
        }

        // These three begin with a pointer to their elements, and their number.
        var isText = type.IsLibraryClass(LibraryClass.String);
        if (isText || type.IsLibraryClass(LibraryClass.List) || type.IsLibraryClass(LibraryClass.Slice))
        {
            var (elements, length) = Target is { } target
                ? (target, Math.Clamp(BinaryPrimitives.ReadInt64LittleEndian(Bytes[8..]), 0, target.Bytes.Length))
                : (this, 0);
            return isText
                ? Read(compilation, type, new Text(Encoding.UTF8.GetString(elements.Bytes[..(int)length])))
                : elements.Elements(symbol, ((NamedType)type).Element.Plain, length);
        }

        return new CompileTimeValue(symbol, null, $"{type}(", ")", () =>
            [
                .. layout
                    .Bases.Where(part => !part.IsVirtual && layout.SlotOf(part) is not null)
                    .Select(part => new CompileTimePart(null, At(layout.SlotOf(part)!.Offset).Read(part.Type))),
                .. layout.Fields.Select(field => new CompileTimePart(field.Name, ValueOf(field))),
            ]);

        CompileTimeValue ValueOf(Field field) => At(layout.SlotOf(field).Offset).Read(field.Type);
    }

    private CompileTimeValue Elements(ITypeSymbol container, BeastType element, long length) => new(container, null, "[", "]", () =>
    {
        var size = compilation.Snapshot.Open(default).IrTypeOf(element).Size;
        return Enumerable.Range(0, (int)length).Select(index => new CompileTimePart(null, At(index * size).Read(element)));
    });
}

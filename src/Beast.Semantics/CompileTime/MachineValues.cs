using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;
using Beast.Hatching;

namespace Beast.Semantics.CompileTime;

/// <summary>Reads the machine's memory as immutable values.</summary>
internal readonly struct MachineValues(QueryContext db, Machine machine)
{
    public Expr Read(CtimeVariable variable, Entity? owner, int at)
    {
        var (type, address) = (variable.Type, variable.Address);
        Value? value = type switch
        {
            { IsHandle: true } => machine.TryReadPointer(address, out var pointer)
            && machine.StaticAddressOf(pointer) is IrHandle { Value: Id target }
                ? new Handle(target)
                : null,
            ReferenceType or { IsPointer: true } => machine.TryReadPointer(address, out var pointer) && pointer == 0
                ? Scalar.Zero
                : Capture(variable, owner),
            { IsAggregate: false } => ReadScalar(address, type),
            _ => (type.IsLibraryClass(LibraryClass.String) ? ReadText(address) : null) ?? (Value?)Capture(variable, owner),
        };
        return value is null ? new BoundError(at) : new BoundConstant(at, type, value);
    }

    private Image? Capture(CtimeVariable variable, Entity? owner) =>
        machine.Capture(variable.Address, db.IrTypeOf(variable.Type).Size, owner, out _) is { } data ? new Image(data) : null;

    private Scalar? ReadScalar(ulong address, BeastType type)
    {
        var shape = type is NamedType named ? db.EnumOf(named) : null;
        Span<byte> bytes = stackalloc byte[16];
        var primitive = shape?.Underlying ?? (PrimitiveType)type;
        return !machine.TryRead(address, bytes[..(primitive.Bits / 8)]) ? null
            : Scalar.Read(bytes, primitive) is var scalar && shape is not null ? shape.Named(scalar)
            : scalar;
    }

    /// <summary>A <c>String</c> begins with the pointer to its bytes and their number.</summary>
    private Text? ReadText(ulong address)
    {
        Span<byte> header = stackalloc byte[16];
        if (!machine.TryRead(address, header) || !machine.TryReadPointer(address, out var data))
            return null;
        var length = BinaryPrimitives.ReadInt64LittleEndian(header[8..]);
        if (length is < 0 or > Layouts.MaxSize / 4)
            return null;
        var bytes = new byte[length];
        return (length == 0 || machine.TryRead(data, bytes)) && Utf8.IsValid(bytes) ? new Text(Encoding.UTF8.GetString(bytes)) : null;
    }
}

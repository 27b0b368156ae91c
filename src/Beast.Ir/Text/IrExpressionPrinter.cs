using System.Globalization;
using System.Text;

namespace Beast.Ir;

/// <summary>The text of expressions, types and names. It numbers the data that it meets.</summary>
internal sealed class IrExpressionPrinter
{
    private readonly Dictionary<IrData, int> _numbers = [];

    public List<IrData> Data { get; } = [];

    public static string NameOf(IrName name) => $"{name.ModuleName}.{name.DisplayName}";

    public static string NameOf(IrLocal local) => $"{local.Name}%{local.Index}";

    public static string NameOf(IrType type) => type switch
    {
        IrStructType composite => composite.Name.DisplayName,
        IrEnumType enumeration => enumeration.Name.DisplayName,
        IrArrayType array => $"{NameOf(array.Element)}[{array.Length}]",
        IrPointerType { StructTarget: { } target } => target.DisplayName + "*",
        IrPointerType { ScalarTarget: { } target } => NameOf(target) + "*",
        _ => type.Scalar == IrScalarKind.None ? "Void" : type.Scalar.ToString(),
    };

    public static string Quote(ImmutableArray<byte> bytes)
    {
        var text = new StringBuilder("\"");
        foreach (var value in bytes)
        {
            if (value is >= 32 and < 127 and not (byte)'"' and not (byte)'\\')
                text.Append((char)value);
            else
                text.Append(CultureInfo.InvariantCulture, $"\\{value:x2}");
        }
        return text.Append('"').ToString();
    }

    public string Of(IrExpression expression) => expression switch
    {
        IrLocal local => NameOf(local),
        IrGlobal global => "@" + NameOf(global.Name),
        IrConstant constant => Constant(constant),
        IrStaticAddress address => Address(address.Address),
        IrDereference dereference => $"[{Of(dereference.Address)}{(dereference.ChecksNull ? " checked" : "")}: {NameOf(dereference.Type)}]",
        IrFieldAccess access => $"{Of(access.Instance)}.{access.Field.Name}",
        IrAddressOf address => "&" + Of(address.Place),
        IrOffset offset => $"offset({Of(offset.Start)}, {Of(offset.Count)}, {NameOf(offset.Element)})",
        IrUnary unary => "-~!"[(int)unary.Operator] + Operand(unary.Operand),
        IrBinary binary => $"{Operand(binary.Left)} {binary.Operator.Spelling()} {Operand(binary.Right)}",
        IrConvert convert => $"{NameOf(convert.Type)}({Of(convert.Operand)})",
        _ => expression.GetType().Name,
    };

    public string Address(IrAddress address) =>
        address switch
        {
            IrFunctionAddress function => "&" + NameOf(function.Function),
            IrDataAddress data =>
                $"&{(data.Data is null ? "" : $"data{NumberOf(data.Data)}")}[{data.Block}]{(data.Offset == 0 ? "" : $"+{data.Offset}")}",
            _ => $"handle({((IrHandle)address).Value.DisplayName})",
        };

    private static string Constant(IrConstant constant) => constant.Type.Scalar switch
    {
        IrScalarKind.Bool => constant.Bits == 0 ? "false" : "true",
        IrScalarKind.Pointer => "null",
        IrScalarKind.Float32 => BitConverter.UInt32BitsToSingle((uint)constant.Bits).ToString("R", CultureInfo.InvariantCulture),
        IrScalarKind.Float64 => BitConverter.UInt64BitsToDouble((ulong)constant.Bits).ToString("R", CultureInfo.InvariantCulture),
        var kind when kind.IsSigned() => ((Int128)constant.Bits).ToString(CultureInfo.InvariantCulture),
        _ => constant.Bits.ToString(CultureInfo.InvariantCulture),
    };

    private string Operand(IrExpression operand) => operand is IrBinary ? $"({Of(operand)})" : Of(operand);

    private int NumberOf(IrData data)
    {
        if (_numbers.TryAdd(data, Data.Count))
            Data.Add(data);
        return _numbers[data];
    }
}

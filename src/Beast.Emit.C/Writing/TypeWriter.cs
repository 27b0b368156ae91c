using System.Security.Cryptography;
using System.Text;
using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>Spells types, and defines each one the first time that a file needs it.</summary>
internal sealed class TypeWriter(Dialect dialect, RuntimeWriter runtime, Func<IrName, Symbol> symbolOf)
{
    private readonly SourceWriter _declarations = new(dialect);
    private readonly SourceWriter _definitions = new(dialect);
    private readonly HashSet<IrName> _declared = [];
    private readonly Dictionary<IrName, Dictionary<string, string>> _members = [];
    private readonly HashSet<string> _arrays = [];

    /// <summary>Whether a definition gives way to an equal one, as the headers of two libraries with a type in common need.</summary>
    public bool GuardsDefinitions { get; init; }

    public string Plain(IrScalarKind kind) => kind switch
    {
        IrScalarKind.None => "void",
        IrScalarKind.Bool => "bool",
        IrScalarKind.Float32 => "float",
        IrScalarKind.Float64 => "double",
        IrScalarKind.Pointer => Code.VoidPointer,
        IrScalarKind.Int128 => runtime.Use("beast_int128"),
        IrScalarKind.UInt128 => runtime.Use("beast_uint128"),
        _ => $"{(kind.IsSigned() ? "int" : "uint")}{kind.BitCount()}_t",
    };

    public string Of(IrType type) => StackGuard.IsLow ? StackGuard.Continue(type, Of) : type switch
    {
        IrStructType composite => Struct(composite),
        IrEnumType enumeration => Enum(enumeration),
        IrArrayType array => Array(array),
        IrPointerType { StructTarget: { } target } => Code.PointerTo(Declare(target)),
        IrPointerType { ScalarTarget: { } target } => Code.PointerTo(Of(target)),
        _ => Plain(type.Scalar),
    };

    public string FieldName(IrStructType type, IrField field)
    {
        Struct(type);
        return _members[type.Name][field.Name];
    }

    /// <summary>The member with that value, if there is one.</summary>
    public string? EnumMember(IrEnumType type, UInt128 bits)
    {
        var name = Enum(type);
        return type.Members.FirstOrDefault(member => member.Bits == bits)?.Name is { } found
            ? dialect.EnumMember(name, _members[type.Name][found])
            : null;
    }

    public string Number(IrScalarKind kind, UInt128 bits) =>
        kind.IsWide() || kind.IsFloat() ? runtime.UseAllIn(Literals.Number(kind, bits)) : Literals.Number(kind, bits);

    public string Finish() => _declarations.Finish() + _definitions.Finish();

    private string Declare(IrName name)
    {
        var symbol = symbolOf(name);
        if (_declared.Add(name))
        {
            _declarations.Enter(symbol.Module);
            _declarations.Line(dialect.DeclareStruct(symbol.Name));
        }
        return symbol.Reference;
    }

    private Dictionary<string, string> NameMembers(IrName type, IEnumerable<string> names, IEnumerable<string> taken)
    {
        var scope = new NameScope { IsTaken = taken.Contains };
        return _members[type] = names.Distinct().ToDictionary(name => name, name => scope.Claim(Identifiers.Safe(name)));
    }

    private string Struct(IrStructType type)
    {
        var reference = Declare(type.Name);
        if (_members.ContainsKey(type.Name))
            return reference;
        var types = type.Fields.Select(field => Of(field.Type)).ToList();
        var names = NameMembers(type.Name, type.Fields.Select(field => field.Name), types);
        var symbol = symbolOf(type.Name);
        Define(
            symbol.Module,
            symbol.Name,
            type.Fields.IsEmpty ? ["char unused"] : type.Fields.Select((field, i) => Code.Declare(types[i], names[field.Name])));
        return reference;
    }

    // An array is wrapped in a struct, so that it can be assigned.
    private string Array(IrArrayType type)
    {
        var element = Of(type.Element);
        var name = $"beast_array_{type.Length}_{Identifiers.Clean(element)}_{Identifiers.Digest(element)}";
        if (_arrays.Add(name))
        {
            _declarations.Enter(null);
            _declarations.Line(dialect.DeclareStruct(name));
            Define(null, name, [Code.Declare(element, $"items[{type.Length}]")]);
        }
        return name;
    }

    private void Define(string? module, string name, IEnumerable<string> fields) => Define(module, writer =>
    {
        writer.Open($"struct {name}");
        foreach (var field in fields)
            writer.Line(field + ";");
        writer.Close(";");
    });

    private void Define(string? module, Action<SourceWriter> write)
    {
        _definitions.Enter(module);
        if (GuardsDefinitions)
        {
            var draft = new SourceWriter(dialect);
            write(draft);
            var guard = "BEAST_TYPE_" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(module + draft.Finish())), 0, 8);
            _definitions.Line($"#ifndef {guard}");
            _definitions.Line($"#define {guard}");
        }
        write(_definitions);
        if (GuardsDefinitions)
            _definitions.Line("#endif");
        _definitions.BlankLine();
    }

    private string Enum(IrEnumType type)
    {
        var symbol = symbolOf(type.Name);
        if (_members.ContainsKey(type.Name))
            return symbol.Reference;
        var names = NameMembers(type.Name, type.Members.Select(member => member.Name), []);
        var members = type.Members.Select(member => (names[member.Name], Number(type.Scalar, member.Bits)));
        Define(symbol.Module, writer => dialect.DefineEnum(writer, symbol.Name, Plain(type.Scalar), members));
        return symbol.Reference;
    }
}

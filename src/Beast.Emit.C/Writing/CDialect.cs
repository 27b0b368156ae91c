using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.C.Writing;

internal sealed class CDialect : Dialect
{
    public override string SourceExtension => ".c";

    public override Toolchain Toolchain => Toolchain.C;

    public override string Null => "NULL";

    public override bool HasExceptions => false;

    public override bool IsStrictlyTyped => false;

    public override string CLinkage => "";

    public override string Respell(string c) => c;

    public override Code Cast(Code operand, string type) => new($"({type}){operand.At(Precedence.Prefix)}", type, Precedence.Prefix);

    // No name of the user's or of the C library's has two underscores in its middle.
    public override Symbol SymbolOf(string module, string name)
    {
        var joined = $"{Identifiers.Clean(module)}__{Identifiers.Clean(name)}";
        return new Symbol(module, joined, joined);
    }

    public override IEnumerable<string> ReservedReferences(IrProgram program, IEnumerable<string> modules) =>
        program.Exports.Select(export => export.Signature.Symbol);

    public override void SwitchModule(SourceWriter writer, string? from, string? to)
    {
    }

    public override string DeclareStruct(string name) => $"typedef struct {name} {name};";

    // A C enum is always an int, so the members are macros.
    public override void DefineEnum(SourceWriter writer, string name, string underlying, IEnumerable<(string Name, string Value)> members)
    {
        writer.Line($"typedef {underlying} {name};");
        foreach (var (member, value) in members)
            writer.Line($"#define {EnumMember(name, member)} (({name}){value})");
    }

    public override string EnumMember(string type, string member) =>
        type.Contains("__", StringComparison.Ordinal) ? $"{type}__{member}" : Identifiers.Safe($"{type}_{member}");

    public override void WriteNativeExport(UnitContext unit, ExportWriter exports, IrExport export)
    {
    }

    public override IEnumerable<EmittedFile> Headers(ProgramPlan plan) => [HeaderWriter.WriteC(plan)];
}

using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Emit.C.Writing;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.Cpp;

internal sealed class CppDialect : Dialect
{
    // Modules go into an inline namespace, so that one may be called "time" or "log" and still be named from outside.
    // Our own references spell it out, since the bare name of a module is ambiguous where a header declares the same.
    private const string Root = "beast_modules";

    public override string SourceExtension => ".cpp";

    public override Toolchain Toolchain { get; } = new("C++", "CXX", "c++", "-std=c++17", ["CFLAGS", "CXXFLAGS"]);

    public override string Null => "nullptr";

    public override bool HasExceptions => true;

    public override bool IsStrictlyTyped => true;

    public override string CLinkage => "extern \"C\" ";

    public override string Respell(string c) => c
        .Replace("_Noreturn", "[[noreturn]]", StringComparison.Ordinal)
        .Replace("_Thread_local", "thread_local", StringComparison.Ordinal)
        .Replace("_Alignas", "alignas", StringComparison.Ordinal)
        .Replace("NULL", "nullptr", StringComparison.Ordinal);

    public override Code Cast(Code operand, string type)
    {
        var isRelated =
            !operand.IsPointer || type == Code.VoidPointer || (type[^1] == '*' && operand.Type is Code.VoidPointer or Code.NullType);
        return new Code($"{(isRelated ? "static_cast" : "reinterpret_cast")}<{type}>({operand})", type);
    }

    public override Symbol SymbolOf(string module, string name) =>
        new(module, Identifiers.Safe(name), $"::{Root}::{NamespaceOf(module)}::{Identifiers.Safe(name)}");

    public override IEnumerable<string> ReservedReferences(IrProgram program, IEnumerable<string> modules) => modules
        .Select(module => NamespaceOf(module).Split("::"))
        .SelectMany(parts => parts.Select((_, last) => $"::{Root}::{string.Join("::", parts[..(last + 1)])}"))
        .Concat(program.Exports.Select(export => CppExports.SymbolOf(this, export).Reference));

    public override void SwitchModule(SourceWriter writer, string? from, string? to)
    {
        if (from is not null)
            writer.Line($"}}}} // namespace {NamespaceOf(from)}");
        writer.BlankLine();
        if (to is not null)
            writer.Line($"inline namespace {Root} {{ namespace {NamespaceOf(to)} {{");
    }

    public override string DeclareStruct(string name) => $"struct {name};";

    public override void DefineEnum(SourceWriter writer, string name, string underlying, IEnumerable<(string Name, string Value)> members)
    {
        writer.Open($"enum class {name} : {underlying}");
        foreach (var (member, value) in members)
            writer.Line($"{member} = {value},");
        writer.Close(";");
    }

    public override string EnumMember(string type, string member) => $"{type}::{member}";

    public override void WriteNativeExport(UnitContext unit, ExportWriter exports, IrExport export) =>
        CppExports.WriteWrapper(unit, exports, export);

    public override IEnumerable<EmittedFile> Headers(ProgramPlan plan) => [CppExports.WriteHeader(plan), HeaderWriter.WriteC(plan)];

    // These are names that the standard headers, or our own code, use unqualified.
    private static string NamespaceOf(string module) =>
        string.Join(
            "::",
            module.Split('.').Select(Identifiers.Safe).Select((part, i) => i == 0 && IsTakenGlobally(part) ? part + "_" : part));

    private static bool IsTakenGlobally(string name) => name is "main" or "std" or "beast" or "tm" or "timespec" or "timeval" or "timex"
        or "sigevent" or "itimerspec" or "obstack" or "uint" or "ulong" or "ushort";
}

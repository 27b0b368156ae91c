using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Emit.C.Writing;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.Cpp;

/// <summary>A library as C++ sees it: its exports in their namespaces, throwing <c>beast::Error</c>.</summary>
internal static class CppExports
{
    private const string ErrorClass = """
        #ifndef BEAST_ERROR_CLASS
        #define BEAST_ERROR_CLASS
        namespace beast {
        // A Beast error that left an exported function. Its text is "Name: message".
        class Error : public std::runtime_error {
        public:
            Error(const std::string &text, int code) : std::runtime_error(text), code(code) {}
            int code;
        };
        }
        #endif
        """;

    // An export keeps the underscores that other names lose.
    public static Symbol SymbolOf(Dialect dialect, IrExport export)
    {
        var name = export.Signature.Symbol;
        var symbol = dialect.SymbolOf(export.Function.ModuleName, name);
        return Identifiers.Clean(name) == name
            ? symbol
            : symbol with { Name = name, Reference = symbol.Reference[..^symbol.Name.Length] + name };
    }

    public static EmittedFile WriteHeader(ProgramPlan plan)
    {
        var runtime = new RuntimeWriter(plan.Dialect);
        var types = new TypeWriter(plan.Dialect, runtime, plan.Symbols.OfType) { GuardsDefinitions = true };
        var functions = new SourceWriter(plan.Dialect);
        HeaderWriter.DefineTypes(plan, types);
        DefineErrorClass(runtime, functions);
        foreach (var export in plan.Program.Exports)
        {
            var symbol = SymbolOf(plan.Dialect, export);
            functions.Enter(symbol.Module);
            functions.Line(ExportWriter.Signature(types, export.Signature, symbol.Name) + ";");
        }
        return HeaderWriter.Guarded(plan.FileStem + ".hpp", runtime.Write("") + types.Finish() + functions.Finish());
    }

    public static void WriteWrapper(UnitContext unit, ExportWriter exports, IrExport export)
    {
        var (program, writer, symbol) = (unit.Plan.Program, unit.Bodies, SymbolOf(unit.Dialect, export));
        if (program.EntryPoint is not null)
            return;
        if (export == program.Exports[0] && unit.Plan.ExportsThrow)
            DefineErrorClass(unit.Runtime, unit.Prototypes);
        writer.Enter(symbol.Module);
        exports.WriteWrapper(export, symbol.Name, error =>
        {
            writer.Line("int64_t beast_length;");
            writer.Line($"char *beast_message = {ExportWriter.DescribeError}({error}, &beast_length);");
            writer.Line("::std::string beast_copy(beast_message, beast_message + beast_length);");
            writer.Line($"{unit.Runtime.Use("beast_free")}(beast_message);");
            writer.Line($"throw ::beast::Error(beast_copy, {exports.Call(program.ReleaseError!, [new Code(error, Code.VoidPointer)])});");
        });
    }

    private static void DefineErrorClass(RuntimeWriter runtime, SourceWriter writer)
    {
        runtime.Include("stdexcept");
        runtime.Include("string");
        writer.Enter(null);
        writer.Line(ErrorClass.ReplaceLineEndings("\n"));
    }
}

using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.C.Writing;

/// <summary>Writes the header through which other code calls a library.</summary>
internal static class HeaderWriter
{
    /// <summary>The C header. Its types have the names that the source gave them.</summary>
    public static EmittedFile WriteC(ProgramPlan plan)
    {
        var dialect = new CDialect();
        var runtime = new RuntimeWriter(dialect);
        var scope = new NameScope { IsTaken = name => plan.Program.Exports.Any(export => export.Signature.Symbol == name) };
        var symbols = new Dictionary<IrName, Symbol>();
        var types = new TypeWriter(dialect, runtime, SymbolOf) { GuardsDefinitions = true };
        DefineTypes(plan, types);
        var functions = string.Concat(plan.Program.Exports.Select(export => Declare(export.Signature)));
        var text =
            $"{runtime.Write("")}#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{types.Finish()}{functions}\n#ifdef __cplusplus\n}}\n#endif\n\n";
        return Guarded(plan.FileStem + ".h", text);

        string Declare(IrForeignSignature function) => Identifiers.IsReserved(function.Symbol)
            ? $"{ExportWriter.Signature(types, function, scope.Claim(function.Symbol + "_"))} {runtime.SymbolLabel(function.Symbol)};\n"
            : $"{ExportWriter.Signature(types, function, function.Symbol)};\n";

        Symbol SymbolOf(IrName type)
        {
            if (symbols.TryGetValue(type, out var known))
                return known;
            var name = scope.Claim(Identifiers.Safe(type.DisplayName));
            return symbols[type] = new Symbol("", name, name);
        }
    }

    public static EmittedFile Guarded(string path, string text)
    {
        var guard = "BEAST_" + Identifiers.Clean(path).ToUpperInvariant();
        return new EmittedFile(
            path,
            $"{SourceWriter.Banner} Link the library with -lm.\n#ifndef {guard}\n#define {guard}\n\n{text}#endif\n");
    }

    /// <summary>Defines the types that the exports use, also those that they only point to.</summary>
    public static void DefineTypes(ProgramPlan plan, TypeWriter types)
    {
        var visited = new HashSet<IrType>();
        var pending = new Queue<IrType?>(
            plan.Program.Exports.SelectMany(export => export.Signature.ParameterTypes.Add(export.Signature.ReturnType)));
        while (pending.TryDequeue(out var type))
        {
            if (type is null || !visited.Add(type))
                continue;
            types.Of(type);
            IEnumerable<IrType?> parts = type switch
            {
                IrStructType composite => composite.Fields.Select(field => (IrType?)field.Type),
                IrArrayType array => [array.Element],
                IrPointerType pointer => [pointer.StructTarget is { } target ? plan.Types.ByName[target] : pointer.ScalarTarget],
                _ => [],
            };
            foreach (var part in parts)
                pending.Enqueue(part);
        }
    }
}

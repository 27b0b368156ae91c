using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;

namespace Beast.Emit.C.Writing;

/// <summary>Writes one source file, which needs no header of ours: a file whose text is unchanged need not be compiled again.</summary>
internal static class UnitWriter
{
    private const string Preamble = $"""
        {SourceWriter.Banner} Compile it with -fno-strict-aliasing, and link it with -lm.
        #ifdef __GNUC__
        // These warnings would judge the Beast program rather than its translation.
        #pragma GCC diagnostic ignored "-Waddress"
        #pragma GCC diagnostic ignored "-Wsign-compare"
        #pragma GCC diagnostic ignored "-Wtautological-compare"
        #pragma GCC diagnostic ignored "-Wtype-limits"
        #if defined __clang__ || __GNUC__ >= 12
        #pragma GCC diagnostic ignored "-Winfinite-recursion"
        #endif
        #ifdef __clang__
        #pragma GCC diagnostic ignored "-Wincompatible-library-redeclaration"
        #pragma GCC diagnostic ignored "-Wself-assign"
        #else
        #pragma GCC diagnostic ignored "-Wbuiltin-declaration-mismatch"
        // GCC cannot tell that a temporary is destroyed only where its flag says that it was built.
        #pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
        #endif
        #endif


        """;

    public static string Write(ProgramPlan plan, SourceUnit unit)
    {
        var context = new UnitContext(plan, unit);
        context.Data.WriteAll();
        var functions = unit.Functions.Select(function => new FunctionContext(context, function)).ToList();
        foreach (var function in unit.ImportedFunctions.Select(function => new FunctionContext(context, function)).Concat(functions))
        {
            context.Prototypes.Enter(function.Function.Name.ModuleName);
            context.Prototypes.Line(function.Signature() + ";");
        }

        // Code without source lines goes first, where no #line directive is in force yet.
        foreach (var function in functions.Where(function => Blame.HasNoSource(function.Function)))
            new FunctionWriter(function).Write();
        if (unit.IsMain)
        {
            new ExportWriter(context).WriteAll();
            foreach (var variable in plan.RuntimeState)
                context.Runtime.Use(variable);
        }
        foreach (var function in functions.Where(function => !Blame.HasNoSource(function.Function)))
            new FunctionWriter(function).Write();
        plan.RuntimeState.UnionWith(context.Runtime.State);

        var stateLinkage = plan.Options.SingleUnit ? "static " : unit.IsMain ? "" : "extern ";
        var sections = context.Types.Finish() + context.Prototypes.Finish() + context.Data.Finish() + context.Bodies.Finish();
        return Preamble.ReplaceLineEndings("\n") + context.Runtime.Write(stateLinkage) + sections.TrimEnd() + "\n";
    }
}

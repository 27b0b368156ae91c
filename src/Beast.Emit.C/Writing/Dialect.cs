using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.C.Writing;

/// <summary>All that differs between C and C++, in the text and in how it is built.</summary>
internal abstract class Dialect
{
    public abstract string SourceExtension { get; }

    public abstract Toolchain Toolchain { get; }

    public abstract string Null { get; }

    /// <summary>Whether errors unwind as exceptions of the type <c>beast_thrown</c>, rather than by checks after calls.</summary>
    public abstract bool HasExceptions { get; }

    /// <summary>Whether an enum, and a pointer to anything, needs a cast to and from other types.</summary>
    public abstract bool IsStrictlyTyped { get; }

    /// <summary>What the declaration of a C function begins with.</summary>
    public abstract string CLinkage { get; }

    /// <summary>Spells the keywords of C11 in a piece of the runtime as this language does.</summary>
    public abstract string Respell(string c);

    public abstract Code Cast(Code operand, string type);

    public abstract Symbol SymbolOf(string module, string name);

    /// <summary>The references that no symbol may have.</summary>
    public abstract IEnumerable<string> ReservedReferences(IrProgram program, IEnumerable<string> modules);

    public abstract void SwitchModule(SourceWriter writer, string? from, string? to);

    public abstract string DeclareStruct(string name);

    public abstract void DefineEnum(SourceWriter writer, string name, string underlying, IEnumerable<(string Name, string Value)> members);

    public abstract string EnumMember(string type, string member);

    /// <summary>Adds what the language offers to callers of an export beside its C function.</summary>
    public abstract void WriteNativeExport(UnitContext unit, ExportWriter exports, IrExport export);

    public abstract IEnumerable<EmittedFile> Headers(ProgramPlan plan);
}

/// <summary>How a language's compiler is found and told the standard.</summary>
internal sealed record Toolchain(
    string Language,
    string Variable,
    string DefaultCompiler,
    string Standard,
    ImmutableArray<string> FlagVariables)
{
    public static readonly Toolchain C = new("C", "CC", "cc", "-std=c11", ["CFLAGS"]);
}

using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>Writes the ways into the program: <c>main</c>, and a C function for each export.</summary>
internal sealed class ExportWriter(UnitContext unit)
{
    public const string DescribeError = "beast_describe_error";

    private const string Start = "beast_start";

    private readonly SourceWriter writer = unit.Bodies;
    private readonly IrProgram program = unit.Plan.Program;

    public static List<string> ParameterNames(IrForeignSignature signature, Func<string, bool> isTaken)
    {
        var scope = new NameScope { IsTaken = isTaken };
        return [.. signature.ParameterNames.Select(name => scope.Claim(Identifiers.Safe(name)))];
    }

    public static string Signature(TypeWriter types, IrForeignSignature signature, string name)
    {
        var parameterTypes = signature.ParameterTypes.Select(types.Of).ToList();
        var parameters = parameterTypes.Zip(ParameterNames(signature, parameterTypes.Contains), Code.Declare);
        return Code.Declare(types.Of(signature.ReturnType), $"{name}({string.Join(", ", parameters.DefaultIfEmpty("void"))})");
    }

    public void WriteAll()
    {
        writer.Origin = null;
        writer.Enter(null);
        if (unit.Plan.ExportsThrow)
            WriteDescribeError();
        if (program.Initializer is { } initializer && !program.Exports.IsEmpty)
            WriteStart(initializer);
        foreach (var export in program.Exports)
        {
            writer.Enter(null);
            var name = unit.Dialect.DeclareForeign(unit, export.Signature.Symbol, name => Signature(unit.Types, export.Signature, name));
            WriteWrapper(export, name, TrapOn);
            unit.Dialect.WriteNativeExport(unit, this, export);
        }
        if (program.EntryPoint is { } entryPoint)
            WriteMain(entryPoint);
    }

    /// <summary>Writes a function that calls an export. The action writes what happens to an error, given the pointer to it.</summary>
    public void WriteWrapper(IrExport export, string name, Action<string> onError)
    {
        var signature = export.Signature;
        var types = signature.ParameterTypes.Select(unit.Types.Of).ToList();
        var arguments = ParameterNames(signature, types.Contains).Select((parameter, i) => Passed(parameter, signature.ParameterTypes[i]));
        var result = signature.ReturnType.Size == 0 ? null : "beast_result";
        writer.Open(Signature(unit.Types, signature, name));
        if (program.Initializer is not null)
            writer.Line($"{Start}();");
        if (result is not null)
            writer.Line(Code.Declare(unit.Types.Of(signature.ReturnType), result) + ";");
        if (signature.ReturnType is IrStructType)
            arguments = arguments.Prepend(Passed(result!, signature.ReturnType));
        Guarded(export.Function, onError, () =>
        {
            var call = Call(export.Function, arguments);
            writer.Line(signature.ReturnType.Scalar == IrScalarKind.None ? $"{call};" : $"{result} = {unit.Coerce(call, unit.Types.Of(signature.ReturnType))};");
        });
        if (result is not null)
            writer.Line($"return {result};");
        writer.Close();
        writer.BlankLine();
    }

    public Code Call(IrName function, IEnumerable<Code> arguments) => CallWriter.Direct(unit, function, arguments, () => "\"\"");

    private Code Passed(string variable, IrType type) =>
        type is IrStructType ? new Code("&" + variable, Code.PointerTo(unit.Types.Of(type)), Precedence.Prefix) : new Code(variable, unit.Types.Of(type));

    private void Guarded(IrName function, Action<string> onError, Action writeCall)
    {
        if (!unit.Plan.Errors.CanThrow(function))
        {
            writeCall();
            return;
        }
        if (unit.Dialect.HasExceptions)
        {
            writer.Open("try");
            writeCall();
            writer.Reopen($"catch (const {unit.Runtime.Use("beast_thrown")} &beast_caught)");
            onError("beast_caught.error");
        }
        else
        {
            writeCall();
            writer.Open($"if ({unit.Runtime.Use("beast_error")})");
            onError(unit.Runtime.Use("beast_catch") + "()");
        }
        writer.Close();
    }

    private void TrapOn(string error)
    {
        writer.Line("int64_t beast_length;");
        writer.Line($"char *beast_message = {DescribeError}({error}, &beast_length);");
        writer.Line($"{unit.Runtime.Use("beast_trap")}(\"\", \"an error cannot leave through a C caller\", beast_message, beast_length);");
    }

    private void WriteDescribeError()
    {
        writer.Open($"static char *{DescribeError}(void *error, int64_t *length)");
        if (program.DescribeError is not { } describe)
        {
            writer.Line("(void)error;");
            writer.Line("*length = 0;");
            writer.Line($"return {unit.Dialect.Null};");
        }
        else
        {
            var error = new Code("error", Code.VoidPointer);
            writer.Line($"*length = {Call(describe, [error, new Code(unit.Dialect.Null, Code.NullType), new Code("0", "int64_t")])};");
            writer.Line($"char *text = (char *){unit.Runtime.Use("beast_allocate")}(*length);");
            writer.Line("*length = text ? *length : 0;");
            writer.Line($"{Call(describe, [error, new Code("text", "char *"), new Code("*length", "int64_t", Precedence.Prefix)])};");
            writer.Line("return text;");
        }
        writer.Close();
        writer.BlankLine();
    }

    private void WriteStart(IrName initializer)
    {
        if (program.Finalizer is { } finalizer)
        {
            writer.Open("static void beast_stop(void)");
            writer.Line($"{Call(finalizer, [])};");
            writer.Close();
            writer.BlankLine();
        }
        writer.Open($"static void {Start}(void)");
        writer.Line("static bool started;");
        writer.Line("if (started) return;");
        writer.Line("started = true;");
        Guarded(initializer, TrapOn, () => writer.Line($"{Call(initializer, [])};"));
        if (program.Finalizer is not null)
            writer.Line($"{unit.Runtime.Use("atexit")}(beast_stop);");
        writer.Close();
        writer.BlankLine();
    }

    private void WriteMain(IrName entryPoint)
    {
        var state = unit.Plan.RuntimeState.Concat(unit.Runtime.State).Where(name => name is "beast_argc" or "beast_argv").ToList();
        writer.Enter(null);
        writer.Open(state.Count == 0 ? "int main(void)" : "int main(int argc, char **argv)");
        if (state.Count > 0)
        {
            writer.Line($"{unit.Runtime.Use("beast_argc")} = argc;");
            writer.Line($"{unit.Runtime.Use("beast_argv")} = argv;");
        }
        writer.Line($"return {Call(entryPoint, [])};");
        writer.Close();
        writer.BlankLine();
    }
}

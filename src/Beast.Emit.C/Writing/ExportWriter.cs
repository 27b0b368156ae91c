using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>Writes the ways into the program: <c>main</c>, and a C function for each export.</summary>
internal sealed class ExportWriter(UnitContext unit)
{
    public const string DescribeError = "beast_describe_error";

    private const string Start = "beast_start";

    private readonly SourceWriter _writer = unit.Bodies;
    private readonly IrProgram _program = unit.Plan.Program;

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
        _writer.Origin = null;
        _writer.Enter(null);
        if (unit.Plan.ExportsThrow)
            WriteDescribeError();
        if (_program.Initializer is { } initializer && !_program.Exports.IsEmpty)
            WriteStart(initializer);
        foreach (var export in _program.Exports)
        {
            _writer.Enter(null);
            var name = unit.DeclareForeign(export.Signature.Symbol, name => Signature(unit.Types, export.Signature, name));
            WriteWrapper(export, name, TrapOn);
            unit.Dialect.WriteNativeExport(unit, this, export);
        }
        if (_program.EntryPoint is { } entryPoint)
            WriteMain(entryPoint);
    }

    /// <summary>Writes a function that calls an export. The action writes what happens to an error, given the pointer to it.</summary>
    public void WriteWrapper(IrExport export, string name, Action<string> onError)
    {
        var signature = export.Signature;
        var types = signature.ParameterTypes.Select(unit.Types.Of).ToList();
        var arguments = ParameterNames(signature, types.Contains).Select((parameter, i) => Passed(parameter, signature.ParameterTypes[i]));
        var result = signature.ReturnType.Size == 0 ? null : "beast_result";
        _writer.Open(Signature(unit.Types, signature, name));
        if (_program.Initializer is not null)
            _writer.Line($"{Start}();");
        if (result is not null)
            _writer.Line(Code.Declare(unit.Types.Of(signature.ReturnType), result) + ";");
        if (signature.ReturnType is IrStructType)
            arguments = arguments.Prepend(Passed(result!, signature.ReturnType));
        Guarded(export.Function, onError, () =>
        {
            var call = Call(export.Function, arguments);
            _writer.Line(
                signature.ReturnType.Scalar == IrScalarKind.None
                    ? $"{call};"
                    : $"{result} = {unit.Coerce(call, unit.Types.Of(signature.ReturnType))};");
        });
        if (result is not null)
            _writer.Line($"return {result};");
        _writer.Close();
        _writer.BlankLine();
    }

    public Code Call(IrName function, IEnumerable<Code> arguments) => CallWriter.Direct(unit, function, arguments, () => "\"\"");

    private Code Passed(string variable, IrType type) =>
        type is IrStructType
            ? new Code("&" + variable, Code.PointerTo(unit.Types.Of(type)), Precedence.Prefix)
            : new Code(variable, unit.Types.Of(type));

    private void Guarded(IrName function, Action<string> onError, Action writeCall)
    {
        if (!unit.Plan.Errors.CanThrow(function))
        {
            writeCall();
            return;
        }
        if (unit.Dialect.HasExceptions)
        {
            _writer.Open("try");
            writeCall();
            _writer.Reopen($"catch (const {unit.Runtime.Use("beast_thrown")} &beast_caught)");
            onError("beast_caught.error");
        }
        else
        {
            writeCall();
            _writer.Open($"if ({unit.Runtime.Use("beast_error")})");
            onError(unit.Runtime.Use("beast_catch") + "()");
        }
        _writer.Close();
    }

    private void TrapOn(string error)
    {
        _writer.Line("int64_t beast_length;");
        _writer.Line($"char *beast_message = {DescribeError}({error}, &beast_length);");
        _writer.Line($"{unit.Runtime.Use("beast_trap")}(\"\", \"an error cannot leave through a C caller\", beast_message, beast_length);");
    }

    private void WriteDescribeError()
    {
        _writer.Open($"static char *{DescribeError}(void *error, int64_t *length)");
        if (_program.DescribeError is not { } describe)
        {
            _writer.Line("(void)error;");
            _writer.Line("*length = 0;");
            _writer.Line($"return {unit.Dialect.Null};");
        }
        else
        {
            var error = new Code("error", Code.VoidPointer);
            _writer.Line($"*length = {Call(describe, [error, new Code(unit.Dialect.Null, Code.NullType), new Code("0", "int64_t")])};");
            _writer.Line($"char *text = (char *){unit.Runtime.Use("beast_allocate")}(*length);");
            _writer.Line("*length = text ? *length : 0;");
            _writer.Line($"{Call(describe, [error, new Code("text", "char *"), new Code("*length", "int64_t", Precedence.Prefix)])};");
            _writer.Line("return text;");
        }
        _writer.Close();
        _writer.BlankLine();
    }

    private void WriteStart(IrName initializer)
    {
        if (_program.Finalizer is { } finalizer)
        {
            _writer.Open("static void beast_stop(void)");
            _writer.Line($"{Call(finalizer, [])};");
            _writer.Close();
            _writer.BlankLine();
        }
        _writer.Open($"static void {Start}(void)");
        _writer.Line("static bool started;");
        _writer.Line("if (started) return;");
        _writer.Line("started = true;");
        Guarded(initializer, TrapOn, () => _writer.Line($"{Call(initializer, [])};"));
        if (_program.Finalizer is not null)
            _writer.Line($"{unit.Runtime.Use("atexit")}(beast_stop);");
        _writer.Close();
        _writer.BlankLine();
    }

    private void WriteMain(IrName entryPoint)
    {
        var state = unit.Plan.RuntimeState.Concat(unit.Runtime.State).Where(name => name is "beast_argc" or "beast_argv").ToList();
        _writer.Enter(null);
        _writer.Open(state.Count == 0 ? "int main(void)" : "int main(int argc, char **argv)");
        if (state.Count > 0)
        {
            _writer.Line($"{unit.Runtime.Use("beast_argc")} = argc;");
            _writer.Line($"{unit.Runtime.Use("beast_argv")} = argv;");
        }
        _writer.Line($"return {Call(entryPoint, [])};");
        _writer.Close();
        _writer.BlankLine();
    }
}

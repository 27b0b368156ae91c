using System.Text;

namespace Beast.Ir;

/// <summary>Shows IR as text for people to read. The form may change between versions.</summary>
public sealed class IrPrinter
{
    private const int MaxIndent = 40;

    private readonly StringBuilder _text = new();
    private readonly IrExpressionPrinter _expressions = new();
    private int _indent;

    private IrPrinter()
    {
    }

    /// <summary>The functions of a program, and then the data that they use.</summary>
    public static string Print(IrProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);
        var printer = new IrPrinter();
        if (program.EntryPoint is { } entryPoint)
            printer.Line($"entry {IrExpressionPrinter.NameOf(entryPoint)}");
        foreach (var export in program.Exports)
            printer.Line($"export {export.Signature.Symbol} = {IrExpressionPrinter.NameOf(export.Function)}");
        foreach (var function in program.Functions)
        {
            printer.Line("");
            printer.Function(function);
        }
        return printer.Finish();
    }

    /// <summary>One function, and then the data that it uses.</summary>
    public static string Print(IrFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);
        var printer = new IrPrinter();
        printer.Function(function);
        return printer.Finish();
    }

    private static string Declaration(IrLocal local) => $"{IrExpressionPrinter.NameOf(local)}: {IrExpressionPrinter.NameOf(local.Type)}";

    private string Finish()
    {
        for (var index = 0; index < _expressions.Data.Count; index++)
        {
            var data = _expressions.Data[index];
            Line("");
            Line($"data{index}{(data.Name is null ? "" : " " + IrExpressionPrinter.NameOf(data.Name))}");
            foreach (var block in data.Blocks)
            {
                var relocations = block.Relocations.Select(relocation =>
                    $", at {relocation.Offset} {_expressions.Address(relocation.Target)}");
                Line($"  {IrExpressionPrinter.Quote(block.Bytes)}{string.Concat(relocations)}");
            }
        }
        return _text.ToString();
    }

    private void Line(string line) => _text.Append(' ', line.Length == 0 ? 0 : Math.Min(_indent, MaxIndent) * 2).Append(line).Append('\n');

    private void Function(IrFunction function)
    {
        var parameters = string.Join(", ", function.Locals.Take(function.ParameterCount).Select(Declaration));
        Line($"function {IrExpressionPrinter.NameOf(function.Name)}({parameters}): {IrExpressionPrinter.NameOf(function.ReturnType)}");
        foreach (var local in function.UndeclaredLocals())
            Line($"  local {Declaration(local)}");
        Body(function.Body);
    }

    private void Body(ImmutableArray<IrStatement> body)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(body, Body);
            return;
        }
        _indent++;
        foreach (var statement in body)
            Statement(statement);
        _indent--;
    }

    private void Section(string heading, ImmutableArray<IrStatement> body)
    {
        Line(heading);
        Body(body);
    }

    private void Statement(IrStatement statement)
    {
        switch (statement)
        {
            case IrDeclare declare: Line($"declare {Declaration(declare.Local)}"); break;
            case IrAssign assign: Line($"{_expressions.Of(assign.Target)} = {_expressions.Of(assign.Value)}"); break;
            case IrInvocation call: Line(Invocation(call)); break;
            case IrBlock block: Section(block.Label is null ? "block" : $"block L{block.Label.Index}", block.Body); break;
            case IrLoop loop: Section($"loop L{loop.Label.Index}", loop.Body); break;
            case IrBreak jump: Line($"break L{jump.Label.Index}"); break;
            case IrContinue jump: Line($"continue L{jump.Label.Index}"); break;
            case IrReturn exit: Line(exit.Value is null ? "return" : $"return {_expressions.Of(exit.Value)}"); break;
            case IrThrow thrown: Line($"{(thrown.IsRethrow ? "rethrow" : "throw")} {_expressions.Of(thrown.Error)}"); break;
            case IrOnError region: Section("on error", region.Cleanup); break;
            case IrTrap trap: Line($"trap {trap.Kind}({_expressions.Of(trap.Message)}, {_expressions.Of(trap.MessageLength)})"); break;
            case IrTry guarded:
                Section("try", guarded.Body);
                Section($"catch {_expressions.Of(guarded.Error)}", guarded.Handler);
                break;
            case IrIf choice:
                Section($"if {_expressions.Of(choice.Condition)}", choice.WhenTrue);
                if (!choice.WhenFalse.IsEmpty)
                    Section("else", choice.WhenFalse);
                break;
        }
    }

    private string Invocation(IrInvocation call)
    {
        var target = call switch
        {
            IrCall direct => "call " + IrExpressionPrinter.NameOf(direct.Function),
            IrIndirectCall indirect => $"call [{_expressions.Of(indirect.Target)}]",
            IrIntrinsicCall intrinsic => $"intrinsic {intrinsic.Intrinsic}",
            IrExternCall foreign => "extern " + foreign.Function.Symbol,
            _ => "host",
        };
        var result = call.Result is null ? "" : _expressions.Of(call.Result) + " = ";
        return $"{result}{target}({string.Join(", ", call.Arguments.Select(_expressions.Of))})";
    }
}

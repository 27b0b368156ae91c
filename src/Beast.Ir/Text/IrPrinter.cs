using System.Globalization;
using System.Text;

namespace Beast.Ir;

/// <summary>Shows IR as text for people to read. The form may change between versions.</summary>
public sealed class IrPrinter
{
    private const int MaxIndent = 40;

    private readonly StringBuilder text = new();
    private readonly IrExpressionPrinter expressions = new();
    private int indent;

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
        for (var index = 0; index < expressions.Data.Count; index++)
        {
            var data = expressions.Data[index];
            Line("");
            Line($"data{index}{(data.Name is null ? "" : " " + IrExpressionPrinter.NameOf(data.Name))}");
            foreach (var block in data.Blocks)
            {
                var relocations = block.Relocations.Select(relocation => $", at {relocation.Offset} {expressions.Address(relocation.Target)}");
                Line($"  {IrExpressionPrinter.Quote(block.Bytes)}{string.Concat(relocations)}");
            }
        }
        return text.ToString();
    }

    private void Line(string line) => text.Append(' ', line.Length == 0 ? 0 : Math.Min(indent, MaxIndent) * 2).Append(line).Append('\n');

    private void Function(IrFunction function)
    {
        var parameters = string.Join(", ", function.Locals.Take(function.ParameterCount).Select(Declaration));
        Line($"function {IrExpressionPrinter.NameOf(function.Name)}({parameters}): {IrExpressionPrinter.NameOf(function.ReturnType)}");
        var declared = new HashSet<IrLocal>();
        IrWalk.Statements(function.Body, statement =>
        {
            if (statement is IrDeclare declare)
                declared.Add(declare.Local);
        });
        foreach (var local in function.Locals.Skip(function.ParameterCount).Where(local => !declared.Contains(local)))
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
        indent++;
        foreach (var statement in body)
            Statement(statement);
        indent--;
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
            case IrAssign assign: Line($"{expressions.Of(assign.Target)} = {expressions.Of(assign.Value)}"); break;
            case IrInvocation call: Line(Invocation(call)); break;
            case IrBlock block: Section(block.Label is null ? "block" : $"block L{block.Label.Index}", block.Body); break;
            case IrLoop loop: Section($"loop L{loop.Label.Index}", loop.Body); break;
            case IrBreak jump: Line($"break L{jump.Label.Index}"); break;
            case IrContinue jump: Line($"continue L{jump.Label.Index}"); break;
            case IrReturn exit: Line(exit.Value is null ? "return" : $"return {expressions.Of(exit.Value)}"); break;
            case IrThrow thrown: Line($"{(thrown.IsRethrow ? "rethrow" : "throw")} {expressions.Of(thrown.Error)}"); break;
            case IrOnError region: Section("on error", region.Cleanup); break;
            case IrTrap trap: Line($"trap {trap.Kind}({expressions.Of(trap.Message)}, {expressions.Of(trap.MessageLength)})"); break;
            case IrTry guarded:
                Section("try", guarded.Body);
                Section($"catch {expressions.Of(guarded.Error)}", guarded.Handler);
                break;
            case IrIf choice:
                Section($"if {expressions.Of(choice.Condition)}", choice.WhenTrue);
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
            IrIndirectCall indirect => $"call [{expressions.Of(indirect.Target)}]",
            IrIntrinsicCall intrinsic => $"intrinsic {intrinsic.Intrinsic}",
            IrExternCall foreign => "extern " + foreign.Function.Symbol,
            _ => "host",
        };
        var result = call.Result is null ? "" : expressions.Of(call.Result) + " = ";
        return string.Create(CultureInfo.InvariantCulture, $"{result}{target}({string.Join(", ", call.Arguments.Select(expressions.Of))})");
    }
}

namespace Beast.Ir;

/// <summary>Checks the rules of the IR that back ends rely on and that its constructors do not enforce.</summary>
internal sealed class IrVerifier
{
    private readonly IrFunction _function;
    private readonly IrProgram? _program;
    private readonly List<string> _problems = [];
    private readonly HashSet<IrLocal> _outOfScope = [];
    private Dictionary<IrLabel, bool> _isLoopByLabel = [];
    private bool _isInCleanup;

    private IrVerifier(IrFunction function, IrProgram? program) => (_function, _program) = (function, program);

    /// <summary>What is wrong with a function. Given its program, calls are checked against their targets too.</summary>
    public static List<string> Verify(IrFunction function, IrProgram? program = null)
    {
        var verifier = new IrVerifier(function, program);
        verifier.CheckFunction();
        return verifier._problems;
    }

    public static List<string> Verify(IrProgram program) => [.. program.Functions.SelectMany(function => Verify(function, program))];

    private static bool Agree(IrType left, IrType right) => left.Scalar == right.Scalar && left.Size == right.Size;

    private void Require(bool condition, string problem, IrExpression? subject = null)
    {
        if (condition)
            return;
        var culprit = subject is null ? "" : ": " + new IrExpressionPrinter().Of(subject);
        _problems.Add($"{IrExpressionPrinter.NameOf(_function.Name)}: {problem}{culprit}");
    }

    private void RequireKind(IrExpression expression, IrScalarKind kind) =>
        Require(expression.Type.Scalar == kind, $"{kind} expected", expression);

    private void CheckFunction()
    {
        Require(_function.ReturnType.Scalar != IrScalarKind.None || _function.ReturnType.Size == 0, "the result is an aggregate");
        for (var i = 0; i < _function.Locals.Length; i++)
        {
            Require(_function.Locals[i].Index == i, "a local is not at its index", _function.Locals[i]);
            Require(
                i >= _function.ParameterCount || _function.Locals[i].Type.Scalar != IrScalarKind.None,
                "a parameter is no scalar",
                _function.Locals[i]);
        }
        IrWalk.Statements(_function.Body, statement =>
        {
            if (statement is IrDeclare { Local: var local })
                Require(local.Index >= _function.ParameterCount && _outOfScope.Add(local), "a local is declared twice", local);
        });
        Check(_function.Body);
    }

    private void Check(ImmutableArray<IrStatement> body)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(body, Check);
            return;
        }
        foreach (var statement in body)
        {
            IrWalk.Expressions(statement, Check);
            Check(statement);
        }
        _outOfScope.UnionWith(body.OfType<IrDeclare>().Select(declare => declare.Local));
    }

    private void Check(IrLabel? label, bool isLoop, ImmutableArray<IrStatement> body)
    {
        Require(label is null || _isLoopByLabel.TryAdd(label, isLoop), "a label is used within itself");
        Check(body);
        if (label is not null)
            _isLoopByLabel.Remove(label);
    }

    private void Check(IrStatement statement)
    {
        switch (statement)
        {
            case IrDeclare declare: _outOfScope.Remove(declare.Local); break;
            case IrAssign assign:
                Require(Agree(assign.Target.Type, assign.Value.Type), "the value does not fit its target", assign.Value);
                break;
            case IrInvocation call: Check(call); break;
            case IrBlock block: Check(block.Label, false, block.Body); break;
            case IrLoop loop: Check(loop.Label, true, loop.Body); break;
            case IrBreak jump: Require(_isLoopByLabel.ContainsKey(jump.Label), "a break has no target around it"); break;
            case IrContinue jump: Require(_isLoopByLabel.GetValueOrDefault(jump.Label), "a continue has no loop around it"); break;
            case IrThrow thrown: RequireKind(thrown.Error, IrScalarKind.Pointer); break;
            case IrTrap trap: RequireKind(trap.Message, IrScalarKind.Pointer); RequireKind(trap.MessageLength, IrScalarKind.Int64); break;
            case IrIf choice: RequireKind(choice.Condition, IrScalarKind.Bool); Check(choice.WhenTrue); Check(choice.WhenFalse); break;
            case IrTry guarded: RequireKind(guarded.Error, IrScalarKind.Pointer); Check(guarded.Body); Check(guarded.Handler); break;
            case IrReturn exit:
                Require(
                    Agree(exit.Value?.Type ?? IrPrimitiveType.Void, _function.ReturnType),
                    "a return does not fit the result type",
                    exit.Value);
                Require(!_isInCleanup, "a return leaves a cleanup");
                break;
            case IrOnError region:
                (var outer, _isLoopByLabel, _isInCleanup) = ((_isLoopByLabel, _isInCleanup), [], true);
                Check(region.Cleanup);
                (_isLoopByLabel, _isInCleanup) = outer;
                break;
        }
    }

    private void Check(IrInvocation call)
    {
        foreach (var argument in call.Arguments)
            Require(argument.Type.Scalar != IrScalarKind.None, "an argument is no scalar", argument);
        Require(call.Result?.Type.Scalar != IrScalarKind.None, "a result is no scalar", call.Result);
        if (call is not IrCall direct || _program?.GetFunction(direct.Function) is not { } callee)
            return;
        var fits = call
            .Arguments.Select(argument => argument.Type.Scalar)
            .SequenceEqual(callee.Locals.Take(callee.ParameterCount).Select(local => local.Type.Scalar));
        Require(
            fits && (call.Result is null || Agree(call.Result.Type, callee.ReturnType)),
            $"a call does not fit {callee.Name.DisplayName}");
    }

    private void Check(IrExpression expression)
    {
        Require(expression.Depth <= IrExpression.MaxDepth, "an expression is too deep");
        Require(expression is IrPlace || expression.Type.Scalar != IrScalarKind.None, "only a place can be an aggregate", expression);
        switch (expression)
        {
            case IrLocal local:
                Require(
                    local.Index < _function.Locals.Length && _function.Locals[local.Index] == local,
                    "a local belongs to another function",
                    local);
                Require(!_outOfScope.Contains(local), "a local is used outside its scope", local);
                break;
            case IrDereference dereference: RequireKind(dereference.Address, IrScalarKind.Pointer); break;
            case IrOffset offset: RequireKind(offset.Start, IrScalarKind.Pointer); RequireKind(offset.Count, IrScalarKind.Int64); break;
            case IrConvert convert:
                Require(
                    (convert.Type.Scalar == IrScalarKind.Pointer) == (convert.Operand.Type.Scalar == IrScalarKind.Pointer),
                    "a pointer is converted",
                    convert);
                break;
            case IrFieldAccess { Field: var field } access:
                Require(
                    access.Instance.Type is IrStructType type
                        && type.Fields.Any(own => own.Name == field.Name && own.Offset == field.Offset),
                    "the struct has no such field",
                    access);
                break;
            case IrBinary shift when shift.Operator.IsShiftOrRotation():
                Require(shift.Left.Type.Scalar.IsInteger() && shift.Right.Type.Scalar.IsInteger(), "a shift needs integers", shift);
                break;
            case IrBinary binary:
                var operands = binary.Left.Type.Scalar;
                RequireKind(binary.Right, operands);
                RequireKind(
                    binary,
                    binary.Operator >= IrBinaryOperator.Equal ? IrScalarKind.Bool
                        : operands == IrScalarKind.Pointer ? IrScalarKind.Int64
                        : operands);
                break;
        }
    }
}

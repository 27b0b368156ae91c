using Beast.Hatching.Execution;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>Turns the structured statements of a function into jumps, and spells out where its locals end and its errors go.</summary>
internal sealed class FunctionTranslator
{
    private readonly Runtime _runtime;
    private readonly CodeWriter _writer;
    private readonly FrameLayout _frame;
    private readonly ExpressionTranslator _expressions;
    private readonly Dictionary<IrLabel, Destination> _destinations = [];
    private readonly int _callerLocal;

    // The register of the latest local in memory, and where an error goes from here.
    private int _topLocal;
    private Landing _landing;
    private int _loopDepth;

    private FunctionTranslator(Runtime runtime, IrFunction function)
    {
        _runtime = runtime;
        _writer = new CodeWriter(runtime, function.Name) { Source = function.Site };
        _frame = new FrameLayout(function, _writer);
        _expressions = new ExpressionTranslator(runtime, _writer, _frame);
        _topLocal = _callerLocal = _frame.HasMemory ? _writer.Compute(Op.TopLocal, Instruction.None) : Instruction.None;
        _landing = new Landing(null, _topLocal, null);
    }

    public static RegisterCode Translate(Runtime runtime, IrFunction function) =>
        new FunctionTranslator(runtime, function).TranslateBody(function);

    private RegisterCode TranslateBody(IrFunction function)
    {
        _runtime.ReserveArguments(_writer.Code.ParameterCount);
        var end = CodeWriter.NewLabel();
        foreach (var local in function.Locals)
        {
            var isParameter = local.Index < function.ParameterCount;
            if (!_frame.LivesThroughCall(local) || (isParameter && !_frame.IsInMemory(local)))
                continue;
            Declare(local, end);
            if (isParameter)
                _expressions.Store(local, _frame.Arrivals[local.Index]);
        }
        Translate(function.Body);
        if (function.ReturnType.Size == 0)
            Return(null);
        else if (_writer.Code.Last.FallsThrough)
            _writer.Fail(Faults.Trap(IrTrapKind.NoReturn), [_writer.Constant(0), _writer.Constant(0)], function.Site);
        if (Land(_landing))
            _writer.Emit(Op.Unwind);
        _writer.Place(end);
        return _writer.Code;
    }

    private void Translate(ImmutableArray<IrStatement> statements)
    {
        if (StackGuard.IsLow)
        {
            TranslateOnFreshStack(statements);
            return;
        }
        var (outerLocal, outerLanding) = (_topLocal, _landing);
        Instruction? end = null;
        foreach (var statement in statements)
        {
            if (!statement.Site.IsNone)
                _writer.Source = statement.Site;
            if (statement is IrDeclare declare)
                Declare(declare.Local, _frame.IsInMemory(declare.Local) ? end ??= CodeWriter.NewLabel() : null);
            else
                Translate(statement);
        }
        ReleaseDownTo(outerLocal);
        if (_landing != outerLanding)
            TranslateCleanups(outerLanding, end ??= CodeWriter.NewLabel());
        _topLocal = outerLocal;
        if (end is not null)
            _writer.Place(end);
    }

    private void TranslateOnFreshStack(ImmutableArray<IrStatement> statements) =>
        StackGuard.Continue(this, self => self.Translate(statements));

    private void Translate(IrStatement statement)
    {
        switch (statement)
        {
            case IrAssign assign: _expressions.Assign(assign.Target, assign.Value); break;
            case IrInvocation call: Invoke(call); break;
            case IrIf choice: Choose(choice); break;
            case IrReturn exit: Return(exit.Value); break;
            case IrBlock block: Block(block); break;
            case IrLoop loop: Loop(loop); break;
            case IrBreak jump: Leave(_destinations[jump.Label], _destinations[jump.Label].End); break;
            case IrContinue jump: Leave(_destinations[jump.Label], _destinations[jump.Label].Start!); break;
            case IrOnError region: _landing = new Landing(_landing, _topLocal, region); break;
            case IrTry guarded: Try(guarded); break;
            case IrTrap trap:
                _writer.Fail(Faults.Trap(trap.Kind), [_expressions.Value(trap.Message), _expressions.Value(trap.MessageLength)]);
                break;
            case IrThrow thrown:
                _writer.Serve(Faults.Throw(thrown.IsRethrow), IrScalarKind.None, [_expressions.Value(thrown.Error)]);
                _writer.Jump(ErrorTarget());
                break;
            default: throw new NotSupportedException($"The engine cannot run {statement.GetType().Name}.");
        }
    }

    private void Declare(IrLocal local, Instruction? scopeEnd)
    {
        var register = _frame.RegisterOf(local);
        if (_frame.IsInMemory(local))
        {
            _writer.EmitAt(default, Op.Declare, register, _topLocal, value: local.Type.Size).Target = scopeEnd;
            _topLocal = register;
            return;
        }
        _writer.Emit(Op.Clear, register);
        if (local.Type.Scalar.IsWide())
            _writer.Emit(Op.Clear, register + 1);
    }

    private void ReleaseDownTo(int keep)
    {
        if (keep != _topLocal && _writer.Code.Last.FallsThrough)
            _writer.Emit(Op.Release, b: keep, c: _topLocal);
    }

    private void Leave(Destination destination, Instruction label)
    {
        ReleaseDownTo(destination.TopLocal);
        _writer.Jump(label);
    }

    private void Return(IrExpression? value)
    {
        if (!_writer.Code.Last.FallsThrough)
            return;
        var result = value is null ? Instruction.None : _expressions.Value(value);
        ReleaseDownTo(_callerLocal);
        if (value is not null && value.Type.Scalar.IsWide())
            _writer.Emit(Op.SetHigh, b: result + 1);
        _writer.Emit(Op.Return, b: result);
    }

    private void Choose(IrIf choice)
    {
        if (choice is { WhenTrue: [IrBreak jump], WhenFalse: [] } && _destinations[jump.Label].TopLocal == _topLocal)
        {
            _expressions.Branch(choice.Condition, true, _destinations[jump.Label].End);
            return;
        }
        var otherwise = CodeWriter.NewLabel();
        _expressions.Branch(choice.Condition, false, otherwise);
        Translate(choice.WhenTrue);
        var end = !choice.WhenFalse.IsEmpty && _writer.Code.Last.FallsThrough ? CodeWriter.NewLabel() : null;
        if (end is not null)
            _writer.Jump(end);
        _writer.Place(otherwise);
        Translate(choice.WhenFalse);
        if (end is not null)
            _writer.Place(end);
    }

    private void Block(IrBlock block)
    {
        if (block.Label is { } label)
            _destinations[label] = new Destination(null, CodeWriter.NewLabel(), _topLocal);
        Translate(block.Body);
        if (block.Label is not null)
            _writer.Place(_destinations[block.Label].End);
    }

    private void Loop(IrLoop loop)
    {
        var start = _writer.EmitAt(default, Op.Loop, value: _loopDepth++);
        start.Target = CodeWriter.NewLabel();
        _destinations[loop.Label] = new Destination(start, start.Target, _topLocal);
        Translate(loop.Body);
        _writer.Jump(start);
        _writer.Place(start.Target);
        _loopDepth--;
    }

    private void Invoke(IrInvocation call)
    {
        var kind = call.Result?.Type.Scalar ?? IrScalarKind.None;
        var target = call is IrIndirectCall indirect ? _expressions.Value(indirect.Target) : Instruction.None;
        var arguments = _expressions.Words(call.Arguments);
        var result = call switch
        {
            IrCall direct => _writer.Invoke(Op.Call, _runtime.RoutineOf(direct.Function), kind, arguments, onError: ErrorTarget()),
            IrIndirectCall => _writer.Invoke(Op.Call, null, kind, arguments, onError: ErrorTarget(), target: target),
            IrIntrinsicCall { Intrinsic: IrIntrinsic.Sqrt } => _writer.ComputeFloat(Op.Sqrt, arguments[0]),
            IrIntrinsicCall { Intrinsic: IrIntrinsic.Allocate } => _writer
                .EmitAt(default, Op.Allocate, _writer.NewValue(IrScalarKind.Pointer), arguments[0])
                .A,
            IrIntrinsicCall { Intrinsic: IrIntrinsic.Free } => _writer.EmitAt(default, Op.Free, b: arguments[0]).A,
            IrIntrinsicCall intrinsic => _writer.Serve(Intrinsics.Of(intrinsic.Intrinsic), kind, arguments),
            IrExternCall foreign => _writer.Serve(ServiceOf(foreign.Function), kind, arguments),
            IrHostCall request => _writer.Invoke(Op.Serve, HostCalls.Of(request), kind, arguments, onError: ErrorTarget()),
            _ => throw new NotSupportedException($"The engine cannot run {call.GetType().Name}."),
        };
        if (kind != IrScalarKind.None)
            _expressions.Store(call.Result!, result);
    }

    private Service ServiceOf(IrForeignSignature function) =>
        _runtime.Options.HostFunctions?.Invoke(function.Symbol) ?? new Foreign.ForeignCall(function).Invoke;

    private Instruction ErrorTarget()
    {
        if (_topLocal != _landing.TopLocal)
            (_landing.DeeperLocals ??= []).Add(_topLocal);
        return _landing.Label ??= CodeWriter.NewLabel();
    }

    /// <summary>Begins the code that an error arrives at, if any can.</summary>
    private bool Land(Landing target)
    {
        _topLocal = target.TopLocal;
        if (target.Label is null)
            return false;
        _writer.Place(target.Label);
        if (target.DeeperLocals is { } deeper)
            _writer.Emit(Op.Release, b: _topLocal, c: deeper[0]).Operand = deeper;
        return true;
    }

    private void Try(IrTry guarded)
    {
        var handler = _landing = new Landing(_landing, _topLocal, null);
        Translate(guarded.Body);
        _landing = handler.Outer!;
        if (handler.Label is null)
            return;
        var end = CodeWriter.NewLabel();
        _writer.Jump(end);
        Land(handler);
        _expressions.Store(guarded.Error, _writer.Compute(Op.Catch, Instruction.None));
        Translate(guarded.Handler);
        _writer.Place(end);
    }

    private void TranslateCleanups(Landing outer, Instruction end)
    {
        while (_landing != outer)
        {
            var region = _landing;
            _landing = region.Outer!;
            if (region.Label is not null && _writer.Code.Last.FallsThrough)
                _writer.Jump(end);
            if (!Land(region))
                continue;
            var error = _writer.Compute(Op.Catch, Instruction.None);
            Translate(region.Region!.Cleanup);
            _writer.Emit(Op.Raise, b: error);
            _writer.Jump(ErrorTarget());
        }
    }

    private sealed record Destination(Instruction? Start, Instruction End, int TopLocal);

    /// <summary>A handler, a cleanup or the end of the function. It gets code only if something can throw to it.</summary>
    private sealed class Landing(Landing? outer, int topLocal, IrOnError? region)
    {
        public Landing? Outer => outer;

        public int TopLocal => topLocal;

        public IrOnError? Region => region;

        public Instruction? Label { get; set; }

        /// <summary>The latest local at each place that throws here with more locals alive.</summary>
        public List<int>? DeeperLocals { get; set; }
    }
}

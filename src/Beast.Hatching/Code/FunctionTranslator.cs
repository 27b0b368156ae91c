using Beast.Hatching.Execution;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>Turns the structured statements of a function into jumps, and spells out where its locals end and its errors go.</summary>
internal sealed class FunctionTranslator
{
    private readonly Runtime runtime;
    private readonly CodeWriter writer;
    private readonly FrameLayout frame;
    private readonly ExpressionTranslator expressions;
    private readonly Dictionary<IrLabel, Destination> destinations = [];
    private readonly int callerLocal;

    // The register of the latest local in memory, and where an error goes from here.
    private int topLocal;
    private Landing landing;
    private int loopDepth;

    private FunctionTranslator(Runtime runtime, IrFunction function)
    {
        this.runtime = runtime;
        writer = new CodeWriter(runtime, function.Name) { Source = function.Site };
        frame = new FrameLayout(function, writer);
        expressions = new ExpressionTranslator(runtime, writer, frame);
        topLocal = callerLocal = frame.HasMemory ? writer.Compute(Op.TopLocal, Instruction.None) : Instruction.None;
        landing = new Landing(null, topLocal, null);
    }

    public static RegisterCode Translate(Runtime runtime, IrFunction function) => new FunctionTranslator(runtime, function).TranslateBody(function);

    private RegisterCode TranslateBody(IrFunction function)
    {
        runtime.ReserveArguments(writer.Code.ParameterCount);
        var end = CodeWriter.NewLabel();
        foreach (var local in function.Locals)
        {
            var isParameter = local.Index < function.ParameterCount;
            if (!frame.LivesThroughCall(local) || (isParameter && !frame.IsInMemory(local)))
                continue;
            Declare(local, end);
            if (isParameter)
                expressions.Store(local, frame.Arrivals[local.Index]);
        }
        Translate(function.Body);
        if (function.ReturnType.Size == 0)
            Return(null);
        else if (writer.Code.Last.FallsThrough)
            writer.Fail(Faults.Trap(IrTrapKind.NoReturn), [writer.Constant(0), writer.Constant(0)], function.Site);
        if (Land(landing))
            writer.Emit(Op.Unwind);
        writer.Place(end);
        return writer.Code;
    }

    private void Translate(ImmutableArray<IrStatement> statements)
    {
        if (StackGuard.IsLow)
        {
            TranslateOnFreshStack(statements);
            return;
        }
        var (outerLocal, outerLanding) = (topLocal, landing);
        Instruction? end = null;
        foreach (var statement in statements)
        {
            if (!statement.Site.IsNone)
                writer.Source = statement.Site;
            if (statement is IrDeclare declare)
                Declare(declare.Local, frame.IsInMemory(declare.Local) ? end ??= CodeWriter.NewLabel() : null);
            else
                Translate(statement);
        }
        ReleaseDownTo(outerLocal);
        if (landing != outerLanding)
            TranslateCleanups(outerLanding, end ??= CodeWriter.NewLabel());
        topLocal = outerLocal;
        if (end is not null)
            writer.Place(end);
    }

    private void TranslateOnFreshStack(ImmutableArray<IrStatement> statements) => StackGuard.Continue(this, self => self.Translate(statements));

    private void Translate(IrStatement statement)
    {
        switch (statement)
        {
            case IrAssign assign: expressions.Assign(assign.Target, assign.Value); break;
            case IrInvocation call: Invoke(call); break;
            case IrIf choice: Choose(choice); break;
            case IrReturn exit: Return(exit.Value); break;
            case IrBlock block: Block(block); break;
            case IrLoop loop: Loop(loop); break;
            case IrBreak jump: Leave(destinations[jump.Label], destinations[jump.Label].End); break;
            case IrContinue jump: Leave(destinations[jump.Label], destinations[jump.Label].Start!); break;
            case IrOnError region: landing = new Landing(landing, topLocal, region); break;
            case IrTry guarded: Try(guarded); break;
            case IrTrap trap: writer.Fail(Faults.Trap(trap.Kind), [expressions.Value(trap.Message), expressions.Value(trap.MessageLength)]); break;
            case IrThrow thrown:
                writer.Serve(Faults.Throw(thrown.IsRethrow), IrScalarKind.None, [expressions.Value(thrown.Error)]);
                writer.Jump(ErrorTarget());
                break;
            default: throw new NotSupportedException($"The engine cannot run {statement.GetType().Name}.");
        }
    }

    private void Declare(IrLocal local, Instruction? scopeEnd)
    {
        var register = frame.RegisterOf(local);
        if (frame.IsInMemory(local))
        {
            writer.EmitAt(default, Op.Declare, register, topLocal, value: local.Type.Size).Target = scopeEnd;
            topLocal = register;
            return;
        }
        writer.Emit(Op.Clear, register);
        if (local.Type.Scalar.IsWide())
            writer.Emit(Op.Clear, register + 1);
    }

    private void ReleaseDownTo(int keep)
    {
        if (keep != topLocal && writer.Code.Last.FallsThrough)
            writer.Emit(Op.Release, b: keep, c: topLocal);
    }

    private void Leave(Destination destination, Instruction label)
    {
        ReleaseDownTo(destination.TopLocal);
        writer.Jump(label);
    }

    private void Return(IrExpression? value)
    {
        if (!writer.Code.Last.FallsThrough)
            return;
        var result = value is null ? Instruction.None : expressions.Value(value);
        ReleaseDownTo(callerLocal);
        if (value is not null && value.Type.Scalar.IsWide())
            writer.Emit(Op.SetHigh, b: result + 1);
        writer.Emit(Op.Return, b: result);
    }

    private void Choose(IrIf choice)
    {
        if (choice is { WhenTrue: [IrBreak jump], WhenFalse: [] } && destinations[jump.Label].TopLocal == topLocal)
        {
            expressions.Branch(choice.Condition, true, destinations[jump.Label].End);
            return;
        }
        var otherwise = CodeWriter.NewLabel();
        expressions.Branch(choice.Condition, false, otherwise);
        Translate(choice.WhenTrue);
        var end = !choice.WhenFalse.IsEmpty && writer.Code.Last.FallsThrough ? CodeWriter.NewLabel() : null;
        if (end is not null)
            writer.Jump(end);
        writer.Place(otherwise);
        Translate(choice.WhenFalse);
        if (end is not null)
            writer.Place(end);
    }

    private void Block(IrBlock block)
    {
        if (block.Label is { } label)
            destinations[label] = new Destination(null, CodeWriter.NewLabel(), topLocal);
        Translate(block.Body);
        if (block.Label is not null)
            writer.Place(destinations[block.Label].End);
    }

    private void Loop(IrLoop loop)
    {
        var start = writer.EmitAt(default, Op.Loop, value: loopDepth++);
        start.Target = CodeWriter.NewLabel();
        destinations[loop.Label] = new Destination(start, start.Target, topLocal);
        Translate(loop.Body);
        writer.Jump(start);
        writer.Place(start.Target);
        loopDepth--;
    }

    private void Invoke(IrInvocation call)
    {
        var kind = call.Result?.Type.Scalar ?? IrScalarKind.None;
        var target = call is IrIndirectCall indirect ? expressions.Value(indirect.Target) : Instruction.None;
        var arguments = expressions.Words(call.Arguments);
        var result = call switch
        {
            IrCall direct => writer.Invoke(Op.Call, runtime.RoutineOf(direct.Function), kind, arguments, onError: ErrorTarget()),
            IrIndirectCall => writer.Invoke(Op.Call, null, kind, arguments, onError: ErrorTarget(), target: target),
            IrIntrinsicCall { Intrinsic: IrIntrinsic.Sqrt } => writer.ComputeFloat(Op.Sqrt, arguments[0]),
            IrIntrinsicCall { Intrinsic: IrIntrinsic.Allocate } => writer.EmitAt(default, Op.Allocate, writer.NewValue(IrScalarKind.Pointer), arguments[0]).A,
            IrIntrinsicCall { Intrinsic: IrIntrinsic.Free } => writer.EmitAt(default, Op.Free, b: arguments[0]).A,
            IrIntrinsicCall intrinsic => writer.Serve(Intrinsics.Of(intrinsic.Intrinsic), kind, arguments),
            IrExternCall foreign => writer.Serve(ServiceOf(foreign.Function), kind, arguments),
            IrHostCall request => writer.Invoke(Op.Serve, HostCalls.Of(request), kind, arguments, onError: ErrorTarget()),
            _ => throw new NotSupportedException($"The engine cannot run {call.GetType().Name}."),
        };
        if (kind != IrScalarKind.None)
            expressions.Store(call.Result!, result);
    }

    private Service ServiceOf(IrForeignSignature function) => runtime.Options.HostFunctions?.Invoke(function.Symbol) ?? new Foreign.ForeignCall(function).Invoke;

    private Instruction ErrorTarget()
    {
        if (topLocal != landing.TopLocal)
            (landing.DeeperLocals ??= []).Add(topLocal);
        return landing.Label ??= CodeWriter.NewLabel();
    }

    /// <summary>Begins the code that an error arrives at, if any can.</summary>
    private bool Land(Landing target)
    {
        topLocal = target.TopLocal;
        if (target.Label is null)
            return false;
        writer.Place(target.Label);
        if (target.DeeperLocals is { } deeper)
            writer.Emit(Op.Release, b: topLocal, c: deeper[0]).Operand = deeper;
        return true;
    }

    private void Try(IrTry guarded)
    {
        var handler = landing = new Landing(landing, topLocal, null);
        Translate(guarded.Body);
        landing = handler.Outer!;
        if (handler.Label is null)
            return;
        var end = CodeWriter.NewLabel();
        writer.Jump(end);
        Land(handler);
        expressions.Store(guarded.Error, writer.Compute(Op.Catch, Instruction.None));
        Translate(guarded.Handler);
        writer.Place(end);
    }

    private void TranslateCleanups(Landing outer, Instruction end)
    {
        while (landing != outer)
        {
            var region = landing;
            landing = region.Outer!;
            if (region.Label is not null && writer.Code.Last.FallsThrough)
                writer.Jump(end);
            if (!Land(region))
                continue;
            var error = writer.Compute(Op.Catch, Instruction.None);
            Translate(region.Region!.Cleanup);
            writer.Emit(Op.Raise, b: error);
            writer.Jump(ErrorTarget());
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

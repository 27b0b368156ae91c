using Beast.Hatching;
using Beast.Semantics.Lowering;

namespace Beast.Semantics.CompileTime;

/// <summary>Runs bound code for a binder: it lowers the piece, hands it to a machine, and reads the result back as a value.</summary>
internal sealed class Evaluator(Binder binder, Evaluator? caller) : IDisposable
{
    private Machine? _machine = caller?.Machine;

    public Binder Binder => binder;

    public Machine Machine => _machine ??= new Machine(Host, MachineHost.OptionsFor(binder.Db.Options), binder.Db.CancellationToken);

    public bool HasMachine => _machine is not null;

    public bool HasVariables { get; private set; }

    /// <summary>How many pieces could not run, whether or not there was anything new to report.</summary>
    public int Failures { get; private set; }

    /// <summary>The fault that ended a function which runs statement by statement, for its caller to report.</summary>
    public Fault? Fatal { get; private set; }

    private MachineHost Host => field ??= caller?.Host ?? new MachineHost(this);

    private MachineValues Memory => new(binder.Db, Machine);

    public Expr Evaluate(ExpressionSyntax syntax, BeastType type)
    {
        using (binder.AtCompileTime())
            return Evaluate(binder.Conversions.Convert(binder.Expressions.Bind(syntax), type));
    }

    public Verdict Test(ExpressionSyntax condition)
    {
        using (binder.AtCompileTime())
            return Test(binder.Expressions.BindCondition(condition));
    }

    public Verdict Test(Expr condition) =>
        Evaluate(condition) is BoundConstant { Value: Scalar truth } ? Verdict.Of(truth.IsTrue) : Verdict.Faulty;

    /// <summary>Gives a constant or an error; for a reference into local compile-time data, a variable that holds it.</summary>
    public Expr Evaluate(Expr expression)
    {
        if (expression is BoundConstant or BoundError)
            return expression;
        var at = expression.At;
        if (!CanRun(expression, reports: true))
            return new BoundError(at);
        if (expression is BoundCtimeVariable { Type: not ReferenceType } direct)
            return Memory.Read(direct.Variable, null, at);
        if (expression.Type is ReferenceType && binder.Db.IsCtimeOnly(expression.Type))
            expression = binder.Values.Dereference(expression);
        var fence = binder.Stage == Stage.Runtime ? Everything : Branch;
        if (expression.Type.IsVoid)
            return Run(expression, fence) is null ? new BoundConstant(at, PrimitiveType.Void, Scalar.Zero) : new BoundError(at);
        if (Compute(expression, fence, out _) is not { } result)
            return new BoundError(at);
        if ((result.Type is ReferenceType || result.Type.IsPointer)
            && binder.Stage == Stage.Runtime
            && CtimeKnowledge.MentionsVariable(expression))
            return new BoundCtimeVariable(at, result, Mutable: false);
        return Finish(result, null, at);
    }

    /// <summary>Evaluates an argument into the image of its own copy, or gives null if it needs run-time data.</summary>
    public Expr? TryEvaluateArgument(Expr argument)
    {
        if (argument is BoundError or BoundConstant { Value: not Image })
            return argument;
        if (!CanRun(argument, reports: false))
            return binder.NeedsStaging || CtimeKnowledge.UsesFaultyVariable(argument) ? new BoundError(argument.At) : null;
        var mark = binder.Findings.Mark;
        var result = Compute(argument, Everything, out var fault);
        if (fault?.Kind is FaultKind.RuntimeValue or FaultKind.RuntimeFunction)
        {
            binder.Findings.DropSince(mark);
            Failures--;
            return null;
        }
        // A copy has no spare capacity, so that equal values have equal images.
        var isCopy =
            argument.IsPlace
            || (argument is BoundConstruct made && made.Arguments is [{ Type: ReferenceType source }] && source.Referent == made.Type);
        if (result is null
            || isCopy
            || binder.Db.IsTrivial(result.Type)
            || !binder.Db.IsCopyable(result.Type)
            || result.Type.IsLibraryClass(LibraryClass.String))
            return result is null ? new BoundError(argument.At) : Finish(result, null, argument.At);
        var copy = TryEvaluateArgument(new BoundCtimeVariable(argument.At, result, Mutable: false));
        End(result, argument.At);
        return copy;
    }

    /// <summary>The value of a static variable, which is never destroyed.</summary>
    public Value? Freeze(Expr value, Entity variable)
    {
        if (value is BoundConstant { Value: not Image } constant)
            return constant.Value;
        return !value.IsError && CanRun(value, reports: true) && Compute(value, Everything, out _) is { } result
            ? (Memory.Read(result, variable, value.At) as BoundConstant)?.Value
            : null;
    }

    public void Execute(Expr effect)
    {
        if (effect is BoundConstant)
            return;
        if (effect.IsError)
            Failures++;
        else if (CtimeKnowledge.UsesFaultyVariable(effect) && CtimeKnowledge.FindRuntimeValue(effect) is null)
            RunForWarnings(effect);
        else if (CanRun(effect, reports: true) && Run(effect, Branch) is null)
            return;
        foreach (var variable in binder.Flow.Leaving == Leaving.Throw ? [] : CtimeStatements.Changed(effect))
            variable.IsFaulty = true;
        if (caller is not null && binder.Flow.Leaving == Leaving.No)
            binder.Flow.Leave(Leaving.Abort);
    }

    public void Execute(Stmt statement)
    {
        if ((CanRun(statement, reports: true) && Run(statement, Branch) is null) || binder.Flow.Leaving == Leaving.Throw)
            return;
        foreach (var variable in statement
                .DescendantsAndSelf()
                .OfType<BoundExpressionStatement>()
                .SelectMany(effect => CtimeStatements.Changed(effect.Expression)))
            variable.IsFaulty = true;
        new JumpBinder(binder).GiveUp(statement.At);
    }

    /// <summary>Constructs a variable of the open block, and gives what stands for it.</summary>
    public Expr Declare(string? name, BeastType type, bool isMutable, Expr value, int at)
    {
        Failures += value.IsError ? 1 : 0;
        if (value.IsError || !CanRun(value, reports: true) || Compute(value, Branch, out _, name, ownsPlace: false) is not { } variable)
            return new BoundError(at);
        if (!isMutable && Peek(variable) is { } known && type is not ReferenceType)
        {
            Machine.Release(variable.Address);
            return Constant(type, known, at);
        }
        binder.Block.Variables.Add(variable);
        return Variable(variable, isMutable, at);
    }

    /// <summary>A constant variable of the open block, which gets storage only if it needs an address.</summary>
    public BoundConstant Constant(BeastType type, Value value, int at) =>
        new(at, type, value) { IsVariable = true, Home = value is Scalar ? new ConstantHome { Owner = binder.Block.Variables } : null };

    /// <summary>The place to take the address of.</summary>
    public Expr Addressable(Expr place)
    {
        if (place is not BoundConstant { Home: { } home } constant || binder.Stage == Stage.Runtime)
            return place;
        if (home.Place is null && Compute(constant, default, out _, ownsPlace: false) is { } variable)
        {
            home.Owner!.Add(variable);
            home.Place = Variable(variable, isMutable: false, place.At);
        }
        return home.Place is null ? place : home.Place with { At = place.At };
    }

    public BoundCtimeVariable Variable(CtimeVariable variable, bool isMutable, int at)
    {
        HasVariables = true;
        return new BoundCtimeVariable(at, variable, isMutable);
    }

    /// <summary>A pointer of the machine's as an expression.</summary>
    public Expr Pointer(ulong target, BeastType type, int at)
    {
        var holder = new CtimeVariable(null, type, Machine.Allocate(8));
        Machine.TryWritePointer(holder.Address, target);
        return Variable(holder, isMutable: false, at);
    }

    /// <summary>The present value of a variable that holds a number, an enum member, a type or the like.</summary>
    public Value? Peek(CtimeVariable variable) =>
        variable.IsFaulty || variable.Type.IsAggregate || variable.Type.IsPointer || variable.Type is ReferenceType
            ? null
            : (Memory.Read(variable, null, 0) as BoundConstant)?.Value;

    public void End(CtimeVariable variable, int at)
    {
        if (!variable.IsFaulty
            && !variable.IsMoved
            && binder.Flow.Leaving != Leaving.Abort
            && binder.Db.DestructorOf(variable.Type) is not null)
        {
            var (how, target) = (binder.Flow.Leaving, binder.Flow.LeavingTo);
            Run(new BoundDestroy(at, new BoundCtimeVariable(at, variable, Mutable: true)), Branch);
            binder.Flow.Leave(how, target);
        }
        Machine.Release(variable.Address);
    }

    public void Fail(Fault fault, int at)
    {
        Failures++;
        if (fault.Kind == FaultKind.Thrown && binder.Flow.CanCatch)
        {
            binder.Flow.Thrown = fault;
            binder.Flow.Leave(Leaving.Throw);
            Failures--;
        }
        else if (caller is not null)
        {
            Fatal ??= fault;
            binder.Flow.Leave(Leaving.Abort);
        }
        else
        {
            new FaultReporter(this).Report(fault, at);
        }
    }

    public void Dispose()
    {
        if (caller is null)
            _machine?.Dispose();
    }

    /// <summary>A fence that keeps code within a run-time expression from changing any compile-time variable.</summary>
    private WriteFence Everything => HasVariables ? new(Machine.Age, IsFatal: true) : default;

    /// <summary>A fence that notices a change to what was declared outside the enclosing run-time branch.</summary>
    private WriteFence Branch =>
        binder.Flow.BranchAge is { } age ? new(age, IsFatal: binder.Is2017)
        : caller is null ? default
        : Machine.Fence;

    /// <summary>Nothing can be said about a change to a faulty variable, except that it stands in a run-time branch.</summary>
    private void RunForWarnings(Expr effect)
    {
        var mark = binder.Findings.Mark;
        if (caller is null && binder.Flow is { BranchAge: not null, CanCatch: false })
            Run(effect, Branch);
        binder.Findings.AddRange([
            .. binder.Findings.TakeSince(mark).Where(found => (found as Problem)?.Descriptor == Descriptors.CtimeInRuntimeBranch),
        ]);
        Failures++;
    }

    private bool CanRun(BoundNode code, bool reports)
    {
        var blocker = CtimeKnowledge.FindRuntimeValue(code);
        if (((blocker as BoundLocal)?.Local ?? (blocker as BoundMove)?.Local) is { IsDeferred: true }
            || (blocker is null && binder.Stage == Stage.Deferred && CtimeKnowledge.MentionsVariable(code)))
        {
            binder.NeedsStaging = true;
            return false;
        }
        if (blocker is null && HasVariables && CtimeKnowledge.UsesFaultyVariable(code))
        {
            Failures++;
            return false;
        }
        if (blocker is null || !reports)
            return blocker is null;
        Failures++;
        var name = (blocker as BoundStatic)?.Variable.Identifier ?? ((blocker as BoundLocal)?.Local ?? ((BoundMove)blocker).Local).Name;
        if (blocker is BoundStatic { Variable.IsLibrary: true })
            binder.Error(Descriptors.FunctionNotCtime, blocker.At, $"'{name}' exists only at run time");
        else
            binder.Error(
                Descriptors.ValueNotCtime,
                blocker.At,
                $"{(name is null ? "This" : $"'{name}'")} has a value only at run time, and here one is needed at compile time");
        return false;
    }

    private CtimeVariable? Compute(Expr value, WriteFence fence, out Fault? fault, string? name = null, bool ownsPlace = true)
    {
        fault = null;
        if (ownsPlace)
        {
            using (binder.In(Stage.Immediate))
                value = value.IsPlace && value.Type.IsAggregate ? binder.Construction.Copy(value) : new Lifetimes(binder).Extend(value);
        }
        if (value.IsError || (value.Type.IsAggregate && binder.Db.LayoutOf(value.Type).IsFaulty))
            return null;
        var variable = new CtimeVariable(name, value.Type, Machine.Allocate(binder.Db.IrTypeOf(value.Type).Size));
        fault = variable.Address != 0
            ? Run(new BoundInitialize(value.At, new BoundCtimeVariable(value.At, variable, Mutable: true), value), fence)
            : Failed(new Fault(FaultKind.MemoryLimit, "", []), value.At);
        return fault is null ? variable : null;
    }

    private Expr Finish(CtimeVariable result, Entity? name, int at)
    {
        var value = Memory.Read(result, name, at);
        End(result, at);
        return value;
    }

    private Fault? Run(Expr effect, WriteFence fence) => Run(new BoundExpressionStatement(effect.At, effect), fence);

    private Fault? Run(Stmt code, WriteFence fence)
    {
        var site = binder.Site(code.At);
        binder.Db.Follow(site);
        if (FunctionLowerer.LowerThunk(binder.Db, binder.Subject, code) is not var (thunk, variables))
            return Failed(new Fault(FaultKind.Abandoned, "", []), code.At);
        var (outerFence, outer) = (Machine.Fence, Host.Enter(this, site));
        Machine.Fence = fence;
        var outcome = Machine.Run(thunk, variables);
        Machine.Fence = outerFence;
        Host.Leave(outer);
        if (HasVariables)
            binder.Mirror.Touch();
        if (caller is null && !Machine.FenceBreach.IsDefault)
            new FaultReporter(this).WarnOfBranch(code.At);
        return outcome.Fault is null ? null : Failed(outcome.Fault, code.At);
    }

    private Fault Failed(Fault fault, int at)
    {
        Fail(fault, at);
        return fault;
    }
}

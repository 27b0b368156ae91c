using Beast.Hatching;

namespace Beast.Semantics.CompileTime;

/// <summary>Runs a <c>@ctime</c> function statement by statement, which is needed when a type in it depends on a value.</summary>
internal sealed record StagedCall(Entity Function) : HostRequest
{
    /// <summary>The body that stands for such a function in the IR.</summary>
    public static Stmt Stub(Binder binder, List<Local> parameters)
    {
        var call = new BoundHostCall(
            0,
            binder.Flow.Result,
            new StagedCall(binder.Subject),
            [.. parameters.Select(parameter => new BoundLocal(0, parameter, Mutable: true))]);
        return call.Type.IsVoid ? new BoundExpressionStatement(0, call) : new BoundReturn(0, call);
    }

    public override Fault? Answer(Evaluator caller, ulong[] addresses)
    {
        var db = caller.Binder.Db;
        using var binder = new Binder(db, Function, caller) { Stage = Stage.Immediate };
        var (flow, evaluator, mark, next) = (binder.Flow, binder.Evaluator, binder.Findings.Mark, 0);
        (binder.IsInCtimeFunction, flow.CanCatch, flow.Result) = (true, true, db.ResultOf(Function));
        Expr Borrow(string? name, BeastType type, bool isMutable, int at) =>
            evaluator.Variable(new CtimeVariable(name, type, addresses[next++]) { IsBorrowed = true }, isMutable, at);

        var outer = binder.Block.Open();
        if (Function.HasThis)
            binder.Parameters.SetThis(Borrow(Names.This, Function.Owner!.Reference(db.IsMutating(Function)), isMutable: false, 0));
        binder.Parameters.Declare(
            db.SignatureOf(Function),
            parameter => Borrow(parameter.Name, parameter.Type, parameter.IsMutable, parameter.At),
            copiesArguments: true);
        flow.ResultPlace = flow.Result.IsVoid ? null : Borrow(null, flow.Result, isMutable: true, 0);
        BodyBinder.BindStatements(binder, BodyBinder.BodyOf(db.SyntaxOf(Function.Declaration))!);
        binder.Block.Close(outer, 0);

        if (flow.Leaving == Leaving.No && !flow.Result.IsVoid && evaluator.Failures == 0)
            binder.Error(
                binder.Is2017 ? Descriptors.NoReturnExit : Descriptors.MissingReturn,
                0,
                $"'{Function.Identifier}' returns {flow.Result}, but reached its end without a 'return'");
        return flow.Leaving == Leaving.Throw
            ? flow.Thrown
            : evaluator.Fatal
                ?? (
                    evaluator.Failures > 0 || flow.Leaving == Leaving.Abort || binder.Findings.HasErrorsSince(mark)
                        ? new Fault(FaultKind.Abandoned, "", [])
                        : null);
    }
}

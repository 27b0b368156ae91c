using Beast.Hatching;

namespace Beast.Semantics.Binding;

/// <summary>A question of reflection about a value that only the running compile-time code has.</summary>
internal sealed record LateQuestion(string Question, BeastType Result, Seq<BeastType> Operands, Entity Asker, int At) : HostRequest
{
    public override Fault? Answer(Evaluator caller, ulong[] addresses)
    {
        using var asking = new Binder(caller.Binder.Db, Asker, caller) { Stage = Stage.Immediate };
        Expr Place(BeastType type, int index) =>
            asking.Evaluator.Variable(new CtimeVariable(null, type, addresses[index]) { IsBorrowed = true }, isMutable: true, At);

        Seq<Expr> operands = [.. Operands.Select(Place)];
        var answer = asking.Construction.Initialize(Result, operands is [var symbol] && Question[0] != '#'
            ? new Reflection(asking).BindSymbolMember(symbol, Question, At) ?? asking.Members.ReportMissing(symbol, Question, At)
            : new Reflection(asking).Ask(Question, operands, At));
        asking.Evaluator.Execute(answer.IsError ? answer : new BoundInitialize(At, Place(Result, Operands.Count), answer));
        return asking.Evaluator.Fatal ?? (asking.Evaluator.Failures > 0 ? new Fault(FaultKind.Abandoned, "", []) : null);
    }
}

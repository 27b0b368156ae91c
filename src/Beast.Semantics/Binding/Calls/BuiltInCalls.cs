using System.Runtime.InteropServices;

namespace Beast.Semantics.Binding;

/// <summary>Binds the functions of the prelude that are no ordinary functions, since they do not just evaluate their arguments.</summary>
internal readonly struct BuiltInCalls(Binder binder)
{
    public Expr Bind(string name, CallExpressionSyntax syntax)
    {
        var (arguments, at) = (syntax.ArgumentList.Arguments, syntax.Ordinal);
        return (name, arguments.Count) switch
        {
            (BuiltInNames.Select, _) => new SelectBinder(binder).Bind(arguments, at),
            (BuiltInNames.Move, 1) => Move(arguments[0], at),
            (BuiltInNames.Flag, 1) => Flag(arguments[0], at),
            (BuiltInNames.Compiles, 1) => Compiles(arguments[0], at),
            (BuiltInNames.Storage, 2) => binder.Types.Storage(binder.Types.Bind(arguments[0]), binder.Expressions.Bind(arguments[1]), at),
            (BuiltInNames.ReturnType, _) => binder.Calls.Apply(binder.Names.EnclosingResult(at), binder.Calls.BindArguments(arguments), at),
            _ => binder.Error(Descriptors.NoMatchingOverload, at, $"'{name}' takes one argument"),
        };
    }

    private Expr Move(ExpressionSyntax syntax, int at)
    {
        var operand = binder.Expressions.Bind(syntax);
        var moved = Move(operand, at);
        if (binder.Stage != Stage.Runtime && operand is BoundConstant { IsVariable: true } or BoundCtimeVariable
            && syntax is IdentifierNameSyntax name && binder.Scope.Find(name.Identifier.Text) is { } local)
        {
            // Only running it tells whether a later use follows.
            binder.NeedsStaging |= binder.Stage == Stage.Deferred;
            local.IsMoved = binder.Stage == Stage.Immediate;
        }
        return moved;
    }

    private Expr Move(Expr operand, int at)
    {
        var calls = this;
        if (operand is BoundPack pack)
            return new BoundPack(at, [.. pack.Elements.Select(element => calls.Move(element, at))]);
        switch (operand = binder.Values.Settle(operand))
        {
            case { IsPlace: false }:
                return operand;
            case BoundLocal { Local: var local }:
                local.IsConditional = true;
                binder.Flow.HasMoves = true;
                return new BoundMove(at, local);
            case BoundCtimeVariable { Variable: { IsBorrowed: false } variable } when binder.Stage == Stage.Immediate:
                variable.IsMoved = true;
                return new BoundCopy(at, operand);
            case BoundCtimeVariable or BoundConstant:
                return binder.Construction.Copy(operand);
            // The library takes elements out of its own memory, and knows not to destroy them again.
            case BoundDereference when binder.Subject.IsLibrary:
                return new BoundCopy(at, operand);
            default:
                return binder.Error(Descriptors.NoMatchingOverload, at, "Only a local variable or a by-value parameter can be moved");
        }
    }

    private Expr Flag(ExpressionSyntax syntax, int at)
    {
        if (binder.Evaluator.Evaluate(syntax, Library.String) is not BoundConstant { Value: Text { Characters: var flag } })
            return new BoundError(at);
        var isSet = flag switch
        {
            "linux" => OperatingSystem.IsLinux(),
            "windows" => OperatingSystem.IsWindows(),
            "macos" => OperatingSystem.IsMacOS(),
            "x64" => RuntimeInformation.ProcessArchitecture == Architecture.X64,
            "arm64" => RuntimeInformation.ProcessArchitecture == Architecture.Arm64,
            _ => false,
        };
        var options = binder.Db.Options;
        return BoundConstant.Of(
            at,
            binder.Subject.IsLibrary && flag == "unchecked" ? !options.RuntimeChecks : isSet || options.Flags.Contains(flag));
    }

    private Expr Compiles(ExpressionSyntax syntax, int at)
    {
        var (mark, conditional, block) = (binder.Findings.Mark, binder.ConditionalDepth, binder.Block.Open());
        binder.ConditionalDepth = 0;
        var result = binder.Expressions.Bind(syntax);
        if (result is not BoundGroup)
            result = binder.Values.Settle(result);
        binder.Block.Abandon(block);
        binder.ConditionalDepth = conditional;
        var findings = binder.Findings.TakeSince(mark);
        binder.Db.Follow(binder.Site(at));
        if (result.IsError && !binder.Subject.IsLibrary)
            return BoundConstant.Of(at, false);
        var isClean = Checking.EntityFindings.AreClean(binder.Db, findings, binder.Subject, out var error);
        if (!binder.Subject.IsLibrary || error is not { IsTypo: true })
            return BoundConstant.Of(at, isClean && !result.IsError);

        // The library asks what a user's type offers, and a "no" would hide that user's mistake.
        binder.Findings.AddRange(findings);
        return new BoundError(at);
    }
}

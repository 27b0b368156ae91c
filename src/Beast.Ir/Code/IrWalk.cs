namespace Beast.Ir;

/// <summary>Visits the parts of a body in source order, however deep it nests.</summary>
public static class IrWalk
{
    /// <summary>Visits every statement, each before those that it contains.</summary>
    public static void Statements(ImmutableArray<IrStatement> body, Action<IrStatement> visit)
    {
        var pending = new Stack<IrStatement>();
        Push(body);
        while (pending.TryPop(out var statement))
        {
            visit(statement);
            switch (statement)
            {
                case IrBlock block: Push(block.Body); break;
                case IrLoop loop: Push(loop.Body); break;
                case IrOnError region: Push(region.Cleanup); break;
                case IrIf choice: Push(choice.WhenFalse); Push(choice.WhenTrue); break;
                case IrTry guarded: Push(guarded.Handler); Push(guarded.Body); break;
            }
        }

        void Push(ImmutableArray<IrStatement> statements)
        {
            for (var i = statements.Length - 1; i >= 0; i--)
                pending.Push(statements[i]);
        }
    }

    /// <summary>Visits the expressions of one statement and all their operands, but not those of the statements within it.</summary>
    public static void Expressions(IrStatement statement, Action<IrExpression> visit)
    {
        switch (statement)
        {
            case IrAssign assign: Operands(assign.Target, visit); Operands(assign.Value, visit); break;
            case IrIf choice: Operands(choice.Condition, visit); break;
            case IrReturn { Value: { } value }: Operands(value, visit); break;
            case IrThrow thrown: Operands(thrown.Error, visit); break;
            case IrTry guarded: visit(guarded.Error); break;
            case IrTrap trap: Operands(trap.Message, visit); Operands(trap.MessageLength, visit); break;
            case IrInvocation call:
                if (call is IrIndirectCall indirect)
                    Operands(indirect.Target, visit);
                foreach (var argument in call.Arguments)
                    Operands(argument, visit);
                if (call.Result is { } result)
                    visit(result);
                break;
        }
    }

    /// <summary>Visits an expression, and then its operands from left to right.</summary>
    public static void Operands(IrExpression expression, Action<IrExpression> visit)
    {
        visit(expression);
        switch (expression)
        {
            case IrBinary binary: Operands(binary.Left, visit); Operands(binary.Right, visit); break;
            case IrFieldAccess access: Operands(access.Instance, visit); break;
            case IrDereference dereference: Operands(dereference.Address, visit); break;
            case IrAddressOf address: Operands(address.Place, visit); break;
            case IrOffset offset: Operands(offset.Start, visit); Operands(offset.Count, visit); break;
            case IrUnary unary: Operands(unary.Operand, visit); break;
            case IrConvert convert: Operands(convert.Operand, visit); break;
        }
    }
}

namespace Beast.Semantics.Bound;

/// <summary>Walks bound trees without recursion, since a flat chain in the source is a deep tree.</summary>
internal static class BoundTree
{
    /// <summary>The node and all below it, parents first, in the order of evaluation.</summary>
    public static IEnumerable<BoundNode> DescendantsAndSelf(this BoundNode root)
    {
        var pending = new Stack<BoundNode>();
        pending.Push(root);
        while (pending.TryPop(out var node))
        {
            yield return node;
            var children = node.Children();
            for (var i = children.Length - 1; i >= 0; i--)
            {
                if (children[i] is { } child)
                    pending.Push(child);
            }
        }
    }

    /// <summary>The children in the order of evaluation; an absent one is null.</summary>
    public static BoundNode?[] Children(this BoundNode node) => node switch
    {
        BoundLocal or BoundConstant => [],
        BoundField n => [n.Instance],
        BoundBase n => [n.Instance],
        BoundDereference n => [n.Pointer],
        BoundLet n => [n.Value],
        BoundDeclare n => [n.Value],
        BoundAssign n => [n.Target, n.Value],
        BoundAddress n => [n.Operand],
        BoundCopy n => [n.Operand],
        BoundConvert n => [n.Operand],
        BoundUpcast n => [n.Operand],
        BoundDynamicCast n => [n.Operand],
        BoundOffset n => [n.Pointer, n.Count],
        BoundUnary n => [n.Operand],
        BoundBinary n => [n.Left, n.Right],
        BoundSelect n => [n.Condition, n.WhenTrue, n.WhenFalse],
        BoundSequence n => [n.First, n.Then],
        BoundCall n => [n.Receiver, .. n.Arguments],
        BoundConstruct n => [.. n.Arguments],
        BoundAggregate n => [.. n.Parts],
        BoundFill n => [n.Element],
        BoundHandOver n => [n.Storage],
        BoundInitialize n => [n.Target, n.Value],
        BoundDestroy n => [n.Target],
        BoundNew n => [n.Value],
        BoundDelete n => [n.Reference],
        BoundAssumeClass n => [n.Instance],
        BoundHostCall n => [.. n.Arguments],
        BoundPack n => [.. n.Elements],
        BoundGroup n => [n.Receiver],
        BoundBlock n => [.. n.Statements],
        BoundExpressionStatement n => [n.Expression],
        BoundDeclaration n => [n.Value],
        BoundIf n => [n.Condition, n.Then, n.Else],
        BoundLoop { TestsLast: true } n => [n.Body, n.Step, .. n.Prelude, n.Condition, n.Repeat],
        BoundLoop n => [.. n.Prelude, n.Condition, n.Body, n.Repeat, n.Step, n.Else],
        BoundSwitch n => [.. n.Sections],
        BoundSection n => [n.Condition, n.Body],
        BoundReturn n => [n.Value],
        BoundThrow n => [n.Error],
        BoundTry n => [n.Body, .. n.Handlers, n.Finally],
        BoundHandler n => [n.Body],
        BoundDefer n => [n.Cleanup],
        _ => [],
    };

    /// <summary>What holds a place: the variable or temporary that it is a part of, or the reference that leads to it.</summary>
    public static Expr Root(this Expr place)
    {
        while (place.Holder() is { } holder)
            place = holder;
        return place;
    }

    /// <summary>Whether a place is plainly a part of another, and so ends when that gets a new value.</summary>
    public static bool IsWithin(this Expr place, Expr whole)
    {
        for (var holder = place.Holder(); holder is not null; holder = holder.Holder())
        {
            if (IsSamePlace(holder, whole))
                return true;
        }
        return false;
    }

    /// <summary>Whether it is a reference that an object or container holds, rather than one that only gives access to a value.</summary>
    public static bool IsStoredReference(this Expr expression) => expression.Type is ReferenceType && expression switch
    {
        BoundCall call => call.Function.Owner.HoldsReference(call.Type),
        BoundLocal local => local.Local.IsElement,
        _ => expression is BoundDereference or BoundField { Field.Owner: not ClosureType },
    };

    /// <summary>Whether evaluating it twice is the same as evaluating it once.</summary>
    public static bool IsRepeatable(this Expr expression)
    {
        while (expression is BoundField or BoundBase)
            expression = expression is BoundField field ? field.Instance : ((BoundBase)expression).Instance;
        return expression is BoundLocal or BoundStatic or BoundConstant or BoundCtimeVariable or BoundError
            or BoundDereference { Pointer: BoundLocal { Mutable: false } or BoundCtimeVariable or BoundConstant };
    }

    private static Expr? Holder(this Expr place) => place switch
    {
        BoundField field => field.Instance,
        BoundBase part => part.Instance,
        BoundSequence sequence => sequence.Then,
        BoundDereference { Pointer: BoundAddress address } => address.Operand,
        // The library's containers own the elements that they hand out, unless they are views.
        BoundDereference { ChecksNull: false, Pointer: BoundCall { Function.IsLibrary: true, Receiver: BoundAddress owner } call }
            when !call.Function.Declaration.Parent!.Has(Modifiers.View) => owner.Operand,
        _ => null,
    };

    private static bool IsSamePlace(Expr a, Expr b)
    {
        while (a.Type == b.Type
            && (a, b) is (BoundField, BoundField) or (BoundDereference, BoundDereference)
            && (a as BoundField)?.Field.Name == (b as BoundField)?.Field.Name)
            (a, b) = ((Expr)a.Children()[0]!, (Expr)b.Children()[0]!);
        return (a, b) switch
        {
            (BoundLocal x, BoundLocal y) => x.Local == y.Local,
            (BoundStatic x, BoundStatic y) => x.Variable == y.Variable,
            (BoundCtimeVariable x, BoundCtimeVariable y) => x.Variable == y.Variable,
            _ => false,
        };
    }
}

namespace Beast.Semantics.Binding;

/// <summary>Assigns an object whose class has no <c>#assign</c> of its own that fits.</summary>
internal readonly struct GeneratedAssignment(Binder binder)
{
    public Expr Bind(Expr target, Expr reference, int at)
    {
        var (db, type) = (binder.Db, target.Type);
        var source = reference is BoundAddress address ? address.Operand
            : binder.Values.Dereference(reference is BoundConvert { Operand.Type: ReferenceType } weakened ? weakened.Operand : reference);
        var layout = db.LayoutOf(type);
        // An object that may be a part of another keeps its table, so it is assigned member by member if it can be.
        var isMemberwise = layout.CopyConstructors.Count == 0 && !layout.IsTrivial && db.IsCopyable(type);
        var mayBePart = (layout.IsPolymorphic || layout.HasVirtualBases) && target is BoundDereference or BoundBase;
        if (!source.IsPlace && !binder.Is2017 && !(mayBePart && isMemberwise))
            return new BoundAssign(at, target, source) { MayBePart = mayBePart };
        if (!isMemberwise && mayBePart && ObjectModel.Of(db, (NamedType)type).Needs.Count > 0)
            return Rebuild(target, source, at);

        // Assigning member by member would free a source such as 'node.children[ 0 ]' halfway.
        if (!isMemberwise || (!mayBePart && source.IsWithin(target)))
            return binder.Construction.Copy(Values.AsConstant(source)) is { IsError: false } copy
                ? new BoundAssign(at, target, copy) { MayBePart = mayBePart }
                : new BoundError(at);
        var assignment = Entity.Generated(type, Role.Assignment);
        db.Follow(binder.Site(at));
        if (UnassignablePart(type) is { } part)
            return binder.Error(
                Descriptors.NoMatchingOverload,
                at,
                $"'{type}' cannot be assigned, since it may not use the #assign of '{part}'");
        binder.Use(assignment, at);
        return new BoundCall(at, PrimitiveType.Void, assignment, Values.AddressOf(target), [reference]);
    }

    private BeastType? UnassignablePart(BeastType whole)
    {
        var db = binder.Db;
        HashSet<BeastType> seen = [];
        Stack<BeastType> generated = new([whole]);
        while (generated.TryPop(out var type))
        {
            var parts = db.BasesOf(type).Select(step => step.Type).Concat(db.FieldsOf(type).Select(field => field.Type));
            foreach (var part in parts.OfType<NamedType>().Where(part => part is { IsClass: true, IsLibrary: false } && seen.Add(part)))
            {
                var declared = db.LookupMember(part.Entity, Names.Assign);
                if (declared.Count == 0)
                    generated.Push(part);
                else if (declared.All(member => member.Has(Modifiers.Restricted)) && !db.MayUse(type, Role.Assignment, declared))
                    return part;
            }
        }
        return null;
    }

    /// <summary>A class whose virtual base lies outside it can be copied only into a place that has that base.</summary>
    private Expr Rebuild(Expr target, Expr source, int at)
    {
        var (first, second) = (binder.Values.Once(target, out var place), binder.Values.Once(Values.AsConstant(source), out var original));
        if (binder.Construction.Copy(original) is not { IsError: false } copy)
            return new BoundError(at);
        var differ = new BoundBinary(at, PrimitiveType.Bool, IrBinaryOperator.NotEqual, Values.AddressOf(first), Values.AddressOf(second));
        var nothing = new BoundConstant(at, PrimitiveType.Void, Scalar.Zero);
        var rebuild = new BoundAssign(at, place, copy) { MayBePart = true, IsInPlace = true };
        return new BoundSelect(at, differ, new BoundSequence(at, rebuild, nothing), nothing);
    }
}

namespace Beast.Semantics.Lowering;

/// <summary>Lowers what depends on how objects lie in memory: bases, tables of virtual functions, destruction and the heap.</summary>
internal readonly struct ObjectLowerer(FunctionLowerer function)
{
    private IrBuilder Code => function.Code;

    public IrPlace Base(IrPlace instance, BaseClass step)
    {
        var (layout, type) = (function.LayoutOf(step.Derived), function.TypeOf(step.Type));
        if (layout.IsFaulty || layout.SlotOf(step) is not { } slot)
            return Code.Target(type, Code.Bounded(IrBuilder.AddressOf(instance)));
        if (!step.IsVirtual)
            return Code.Field(instance, slot);
        instance = Code.Pinned(instance);
        return Code.Target(type, Code.Save(IrBuilder.Bytes(IrBuilder.AddressOf(instance), Code.Field(instance, slot))));
    }

    public IrExpression Upcast(IrExpression reference, Seq<BaseClass> path)
    {
        var (lowerer, code) = (function, Code);
        if (path.All(function.Db.KeepsAddress))
            return reference;
        var result = code.Save(reference);
        code.If(code.IsSet(result), () =>
            code.Assign(
                result,
                IrBuilder.AddressOf(path.Aggregate(code.Target(lowerer.TypeOf(path[0].Derived), result), lowerer.Objects.Base))));
        return result;
    }

    /// <summary>Moves a reference that is not null by some bytes.</summary>
    public void Shift(IrLocal? reference, long? distance)
    {
        var code = Code;
        if (reference is not null && distance is { } bytes and not 0)
            code.If(code.IsSet(reference), () => code.Assign(reference, IrBuilder.Bytes(reference, IrBuilder.Long(bytes))));
    }

    public IrExpression DynamicCast(IrExpression reference, BeastType from, BeastType to)
    {
        var (objects, code) = (this, Code);
        var result = code.Save(reference);
        code.If(code.IsSet(result), () =>
            code.Assign(
                result,
                code.Call(
                    Library.Runtime("castObject"),
                    IrPointerType.Untyped,
                    objects.TablePointer(result, from),
                    code.Static(VirtualTables.IdentityOf(to)))!));
        return result;
    }

    public IrPlace TableEntry(IrExpression instance, BeastType type, int index, IrType entry) =>
        Code.Target(entry, IrBuilder.Bytes(Code.Target(IrPointerType.Untyped, TablePointer(instance, type)), IrBuilder.Long(index * 8L)));

    public void AssumeClass(IrPlace instance, NamedType type, bool linksBases, NamedType? during = null)
    {
        var (model, start) = (ObjectModel.Of(function.Db, type), Code.Stable(IrBuilder.AddressOf(instance)));
        foreach (var link in linksBases ? model.Links : [])
            Code.Assign(
                Code.Target(IrPrimitiveType.Int64, IrBuilder.Bytes(start, IrBuilder.Long(link.Offset))),
                IrBuilder.Long(link.Distance));
        foreach (var table in linksBases ? [] : during is null ? model.Tables : model.TablesDuring(function.Db, during))
            Code.Assign(
                Code.Target(IrPointerType.Untyped, IrBuilder.Bytes(start, IrBuilder.Long(table.PointerOffset))),
                Code.Static(VirtualTables.Build(function.Db, type, model, table)));
    }

    /// <summary>Saves the words that tell what an object is a part of, and gives the statements that put them back.</summary>
    public List<IrStatement> SaveIdentity(IrPlace instance, NamedType type)
    {
        var (model, start) = (ObjectModel.Of(function.Db, type), Code.Stable(IrBuilder.AddressOf(instance)));
        List<IrPlace> words = [];
        foreach (var table in model.Tables)
            words.Add(Code.Target(IrPointerType.Untyped, IrBuilder.Bytes(start, IrBuilder.Long(table.PointerOffset))));
        foreach (var offset in model.OpenLinks)
            words.Add(Code.Target(IrPrimitiveType.Int64, IrBuilder.Bytes(start, IrBuilder.Long(offset))));
        var code = Code;
        return words.ConvertAll(IrStatement (word) => new IrAssign(code.Site, word, code.Save(word)));
    }

    public void Destroy(IrPlace place, BeastType type, int? at = null)
    {
        Code.At = at ?? Code.At;
        if (function.Db.DestructorOf(type) is { } destructor)
            Code.Call(destructor, IrPrimitiveType.Void, IrBuilder.AddressOf(place));
    }

    /// <summary>The statements that destroy an object, if the flag, where there is one, says that it exists.</summary>
    public ImmutableArray<IrStatement> Destruction(IrPlace place, BeastType type, IrLocal? exists)
    {
        var (objects, code) = (this, Code);
        return code.Nested(exists is null ? () => objects.Destroy(place, type) : () => code.If(exists, () => objects.Destroy(place, type)));
    }

    public IrExpression New(BoundNew creation)
    {
        var (code, type) = (Code, function.TypeOf(creation.Value.Type));
        code.At = creation.At;
        var memory = code.Intrinsic(IrIntrinsic.Allocate, function.TypeOf(creation.Type), IrBuilder.Long(type.Size))!;
        code.If(code.Compare(IrBinaryOperator.Equal, memory, IrBuilder.Null), () =>
            code.Call(Library.Runtime("throwOutOfMemory"), IrPrimitiveType.Void));
        var guard = Temporaries.IsQuiet(creation.Value)
            ? null
            : function.Temporaries.Guard(() => code.Intrinsic(IrIntrinsic.Free, IrPrimitiveType.Void, memory));
        function.Expressions.Into(creation.Value, code.Target(type, memory));
        function.Temporaries.Release([guard]);
        return memory;
    }

    public void Delete(IrExpression reference, BeastType type, int at)
    {
        var (objects, code, lowerer) = (this, Code, function);
        code.At = at;
        code.If(code.IsSet(reference), () =>
        {
            var whole = reference;
            if (lowerer.Db.IsPolymorphic(type))
            {
                whole = code.Save(
                    IrBuilder.Bytes(
                        objects.TablePointer(reference, type),
                        objects.TableEntry(reference, type, VirtualTables.WayToWhole, IrPrimitiveType.Int64)));
                var destructor = code.Save(objects.TableEntry(reference, type, VirtualTables.Destructor, IrPointerType.Untyped));
                code.If(code.IsSet(destructor), () =>
                    code.Add(new IrIndirectCall(code.Site, null, destructor, IrPrimitiveType.Void, [whole])));
            }
            else
            {
                objects.Destroy(code.Target(lowerer.TypeOf(type), reference), type);
            }
            code.Intrinsic(IrIntrinsic.Free, IrPrimitiveType.Void, whole);
        });
    }

    private IrExpression TablePointer(IrExpression instance, BeastType type) =>
        IrBuilder.Bytes(instance, IrBuilder.Long(function.LayoutOf(type).TableOffset ?? 0));
}

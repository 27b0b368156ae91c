namespace Beast.Semantics.Lowering;

/// <summary>
/// Makes the tables of virtual functions. A table is a row of 8-byte words: the distance from the pointer to it to the
/// whole object, the class's description, its destructor or null, and the slots. A description is the name, the name's
/// length, the number of parts, and each part's identity and offset. <c>std.core.runtime</c> reads both.
/// </summary>
internal static class VirtualTables
{
    public const int WayToWhole = 0, Destructor = 2, FirstSlot = 3;

    public static IrData Build(QueryContext db, NamedType type, ObjectModel model, VirtualTable table) =>
        StaticData.OfWords(
            type.Entity.Derive(Role.Generated, (int)table.PointerOffset, table.During is null ? "#table" : $"#table in {table.During.Key}"),
            [
                -table.PointerOffset,
                new IrDataAddress(Describe(type, model), 0, 0),
                AddressOf(db.DestructorOf(type)),
                .. table.Slots.Select(slot => AddressOf(Callee(db, slot))),
            ]);

    /// <summary>Data whose address stands for the class.</summary>
    public static IrData IdentityOf(BeastType type) =>
        StaticData.OfWords(((NamedType)type).Entity.Derive(Role.Generated, label: "#identity"), [0L]);

    private static IrData Describe(NamedType type, ObjectModel model)
    {
        var name = StaticData.Utf8(type.DisplayName, out var length);
        return StaticData.OfWords(
            type.Entity.Derive(Role.Generated, label: "#description"),
            [
                new IrDataAddress(name, 0, 0),
                (long)length,
                (long)model.Parts.Count,
                .. model.Parts.SelectMany(part => (object[])[new IrDataAddress(IdentityOf(part.Type), 0, 0), part.Offset]),
            ]);
    }

    private static Entity Callee(QueryContext db, Dispatch dispatch) =>
        dispatch.Function.Has(Modifiers.Abstract) ? dispatch.Function.Derive(Role.Abstract)
        : dispatch.Adjustment == 0 && db.ResultShift(dispatch.Function, dispatch.Slot) is null or 0 ? dispatch.Function
        : new Entity(dispatch.Slot.Declaration, dispatch.Slot.Owner, [], Role.VirtualThunk, dispatch.Function, (int)dispatch.Adjustment);

    private static object AddressOf(Entity? function) => function is null ? 0L : new IrFunctionAddress(function);
}

namespace Beast.Semantics.Binding;

/// <summary>The part of the prelude that the compiler provides itself.</summary>
internal static class BuiltInNames
{
    public const string Select = "select",
        Move = "move",
        Flag = "#flag",
        Compiles = "#compiles",
        ReturnType = "#returnType",
        Storage = "#storage";

    private static readonly Dictionary<string, Expr> Meanings = Build();

    public static IEnumerable<string> All => Meanings.Keys.Where(name => name != Storage);

    public static bool Contains(string name) => Meanings.ContainsKey(name);

    public static Expr? Find(string name) => Meanings.GetValueOrDefault(name);

    private static Dictionary<string, Expr> Build()
    {
        PrimitiveType[] types =
        [
            PrimitiveType.Void, PrimitiveType.Bool, PrimitiveType.Char, PrimitiveType.Int8, PrimitiveType.Int16, PrimitiveType.Int32,
            PrimitiveType.Int64, PrimitiveType.Int128, PrimitiveType.UInt8, PrimitiveType.UInt16, PrimitiveType.UInt32,
            PrimitiveType.UInt64, PrimitiveType.UInt128, PrimitiveType.Float32, PrimitiveType.Float64, PrimitiveType.Pointer,
            PrimitiveType.Type, PrimitiveType.Symbol,
        ];
        var meanings = new Dictionary<string, Expr>
        {
            ["Int"] = BoundConstant.Of(0, PrimitiveType.Int32),
            ["Float"] = BoundConstant.Of(0, PrimitiveType.Float32),
            ["Size"] = BoundConstant.Of(0, PrimitiveType.Int64),
            ["Index"] = BoundConstant.Of(0, PrimitiveType.Int64),
            ["true"] = BoundConstant.Of(0, true),
            ["false"] = BoundConstant.Of(0, false),
            ["null"] = new BoundConstant(0, PrimitiveType.Null, Scalar.Zero),
        };
        foreach (var type in types)
            meanings[type.DisplayName] = BoundConstant.Of(0, type);
        foreach (var name in (string[])[Select, Move, Flag, Compiles, ReturnType, Storage])
            meanings[name] = new BoundBuiltIn(0, name);
        return meanings;
    }
}

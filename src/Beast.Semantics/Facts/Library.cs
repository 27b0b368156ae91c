namespace Beast.Semantics.Facts;

/// <summary>The classes and enums of the prelude that the language itself refers to.</summary>
internal static class LibraryClass
{
    public const string String = "String",
        List = "List",
        Array = "Array",
        Slice = "Slice",
        Range = "Range",
        Tuple = "Tuple",
        Flags = "Flags",
        HashTable = "HashTable",
        Association = "Association",
        Function = "Function",
        BigInt = "BigInt",
        Error = "Error",
        Operator = "Operator",
        Literal = "Literal";
}

/// <summary>Finds what the library declares. The library never changes, so none of this is a query.</summary>
internal static class Library
{
    private static readonly Lazy<Declaration[]> PreludeParts = new(() =>
    [
        .. StandardLibrary.Find(StandardLibrary.Prelude)!.Tree.GetRoot().Members.OfType<ImportDeclarationSyntax>()
            .Select(import => StandardLibrary.Find(SourceModule.NameOf(import.Name)!)!.Declaration),
    ]);

    public static IReadOnlyList<Declaration> PreludeModules => PreludeParts.Value;

    public static NamedType String => Type(LibraryClass.String);

    public static bool IsLibraryClass(this BeastType type, string name) =>
        type is NamedType { IsLibrary: true } named && named.Declaration.Name == name && !named.IsTemplate;

    public static bool IsMutableSlice(this BeastType type) =>
        type.IsLibraryClass(LibraryClass.Slice) && ((NamedType)type).Element is MutableType;

    public static Seq<Entity> InPrelude(string name) => [.. PreludeParts.Value.SelectMany(module => In(module.Name, name))];

    public static Seq<Entity> In(string module, string name) =>
        StandardLibrary.Find(module) is { } source
            ? [.. source.Outline.Named(source.Declaration, name).Select(declaration => declaration.In(null))]
            : [];

    /// <summary>A function that lowered code calls.</summary>
    public static Entity Runtime(string name) => In(StandardLibrary.Runtime, name)[0];

    public static NamedType Type(string name)
    {
        // Most are in a module of their own name, which spares parsing the rest of the prelude.
        var found = In("std.core." + char.ToLowerInvariant(name[0]) + name[1..], name);
        return (found.Count > 0 ? found : InPrelude(name))[0].AsType;
    }

    public static BeastType Instance(string name, params ReadOnlySpan<BeastType> arguments)
    {
        var entity = Type(name).Entity;
        foreach (var argument in arguments)
        {
            if (argument.IsError)
                return argument;
            entity = entity.With(Argument.Of(argument));
        }
        return entity.AsType;
    }

    public static BeastType Function(BeastType result, Seq<BeastType> parameters) =>
        result.IsError || parameters.Any(parameter => parameter.IsError)
            ? PrimitiveType.Error
            : Type(LibraryClass.Function).Entity.With(Argument.Of(result)).With(Argument.OfPack([.. parameters.Select(Argument.Of)])).AsType;

    /// <summary>Whether a reference that a library class hands out is one that it stores, rather than one to an element.</summary>
    public static bool HoldsReference(this BeastType? container, BeastType reference) =>
        reference is ReferenceType
        && container is NamedType { IsLibrary: true } named
        && named.FlatArguments.Any(argument => argument.HeldType?.Plain == reference);
}

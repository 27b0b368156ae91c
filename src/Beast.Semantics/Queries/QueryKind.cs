namespace Beast.Semantics.Queries;

/// <summary>The lazy facts. Of two queries in a loop that belong to one declaration, the earlier here reports it.</summary>
internal enum QueryKind
{
    Module,
    Outline,
    Source,
    Constant,
    VariableType,
    Alias,
    Condition,
    Signature,
    Constraint,
    Result,
    Bases,
    Fields,
    Layout,
    Enum,
    Body,
    Code,
    Imports,
    ModuleLookup,
    MemberLookup,
    Members,
    Constructors,
    Copyable,
    VirtualSlots,
    VirtualTables,
    Decorators,
    InitializationOrder,
    Effects,
    Validation,
}

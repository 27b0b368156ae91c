using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>The sections of the file that is being written. Code asks for what it needs, and the earlier sections grow.</summary>
internal sealed class UnitContext
{
    private readonly Dictionary<string, string> _foreignNames = [];
    private readonly NameScope _foreignScope = new();
    private readonly HashSet<IrFunction> _defined;

    public UnitContext(ProgramPlan plan, SourceUnit unit)
    {
        (Plan, Unit) = (plan, unit);
        _defined = [.. unit.Functions];
        Runtime = new RuntimeWriter(Dialect, plan.SymbolPrefix);
        Types = new TypeWriter(Dialect, Runtime, plan.Symbols.OfType);
        (Prototypes, Bodies) = (new SourceWriter(Dialect), new SourceWriter(Dialect));
        Data = new DataWriter(this);
    }

    public ProgramPlan Plan { get; }

    public SourceUnit Unit { get; }

    public Dialect Dialect => Plan.Dialect;

    public RuntimeWriter Runtime { get; }

    public TypeWriter Types { get; }

    public SourceWriter Prototypes { get; }

    public DataWriter Data { get; }

    public SourceWriter Bodies { get; }

    public bool DefinesFunction(IrFunction function) => _defined.Contains(function);

    /// <summary>
    /// The C type of a function's parameter or result. One that is called through pointers has the plainest, as its callers do.
    /// </summary>
    public string InterfaceType(IrFunction function, IrType type) =>
        Plan.Graph.IsAddressed(function.Name) ? Types.Plain(type.Scalar) : Types.Of(type);

    /// <summary>Converts a value to a type of the same machine kind, with a cast where the language asks for one.</summary>
    public Code Coerce(Code code, string type)
    {
        var isImplicit = code.Type == type || (code.IsPointer
            ? code.Type == Code.NullType || type == Code.VoidPointer || (code.Type == Code.VoidPointer && !Dialect.IsStrictlyTyped)
            : !Dialect.IsStrictlyTyped);
        return isImplicit ? code : Dialect.Cast(code, type);
    }

    /// <summary>Gives a pointer exactly that type, as reaching through it needs.</summary>
    public Code Retype(Code pointer, string type) => pointer.Type == type ? pointer : Dialect.Cast(pointer, type);

    public string SiteText(IrSite site) => Literals.Quote(Plan.Program.Locate(site) is { } place ? $"{place.Path}:{place.Line}" : "");

    /// <summary>
    /// Declares a C function, and gives the name by which the file knows it. Its symbol may be a keyword, or have another type
    /// in a header or elsewhere in the program, so each type gets a name of ours with that symbol.
    /// </summary>
    public string DeclareForeign(string symbol, Func<string, string> signature)
    {
        var key = signature(symbol);
        if (_foreignNames.TryGetValue(key, out var name))
            return name;
        name = _foreignScope.Claim("beast_c_" + Identifiers.Clean(symbol));
        Prototypes.Enter(null);
        Prototypes.Line($"{Dialect.CLinkage}{signature(name)} {Runtime.SymbolLabel(symbol)};");
        return _foreignNames[key] = name;
    }
}

using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>A place in a function, with the calls that it was inlined through. Running code names it by its id.</summary>
internal sealed class Site(int id, IrName function, IrSite source, Site? caller)
{
    public readonly int Id = id;
    public readonly int InlineDepth = caller is null ? 0 : caller.InlineDepth + 1;

    public IrName Function => function;

    public IrSite Source => source;

    public Site? Caller => caller;
}

using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>The names within one function, and the place that its traps are blamed on.</summary>
internal sealed class FunctionContext
{
    public const string SiteVariable = "beast_site";

    private readonly Code?[] _locals;
    private readonly NameScope _names = new();
    private int _temporaries;

    public FunctionContext(UnitContext unit, IrFunction function)
    {
        (Unit, Function, Statement) = (unit, function, function.Site);
        _locals = new Code?[function.Locals.Length];
    }

    public UnitContext Unit { get; }

    public IrFunction Function { get; }

    /// <summary>The site of the latest statement that had one.</summary>
    public IrSite Statement { get; set; }

    public string ReturnType => Unit.InterfaceType(Function, Function.ReturnType);

    public Code Local(IrLocal local) => _locals[local.Index] ??= new Code(
        _names.Claim(local.Name is null ? $"t{++_temporaries}" : Identifiers.Safe(local.Name == "this" ? "self" : local.Name)),
        local.Index < Function.ParameterCount ? Unit.InterfaceType(Function, local.Type) : Unit.Types.Of(local.Type));

    public string NewName(string wanted) => _names.Claim(wanted);

    /// <summary>The text <c>file:line</c> for a trap at a site.</summary>
    public string SiteOf(IrSite site) => Blame.HasNoSource(Function) ? SiteVariable : Unit.SiteText(site.IsNone ? Statement : site);

    public string Signature()
    {
        var parameters = Function.Locals.Take(Function.ParameterCount).Select(Local).Select(local => Code.Declare(local.Type, local.Text));
        if (Unit.Plan.Blame.TakesSiteParameter(Function.Name))
            parameters = parameters.Append($"const char *{SiteVariable}");
        var isPrivate = !Unit.Unit.Shared.Contains(Function.Name) && Unit.DefinesFunction(Function);
        var linkage = !isPrivate ? "" : Function.PrefersInlining ? "static inline " : "static ";
        return linkage
            + Code.Declare(
                ReturnType,
                $"{Unit.Plan.Symbols.OfFunction(Function.Name).Name}({string.Join(", ", parameters.DefaultIfEmpty("void"))})");
    }
}

using Beast.Emit.C.Analysis;
using Beast.Ir;

namespace Beast.Emit.C.Text;

/// <summary>A name outside any function: the module that it is declared in, how it is declared, and how it is used.</summary>
internal sealed record Symbol(string Module, string Name, string Reference);

/// <summary>
/// Names the functions, variables, types and data of a program. Those that want one name each get a digest of their
/// identity rather than a number, so that a name seldom changes when another part of the program does.
/// </summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<object, Symbol> _symbols = [];

    public SymbolTable(ProgramPlan plan)
    {
        var wishes = plan
            .Types.ByName.Keys.Select(name => new Wish(new TypeKey(name), name, name.DisplayName))
            .Concat(plan.Units.SelectMany(unit => unit.Functions).Select(function => Owned(function.Name, function.Name, "")))
            .Concat(plan.Units.SelectMany(unit => unit.Globals).Select(global => Owned(ProgramPlan.KeyOf(global), global.Name, "")))
            .Concat(
                plan.Units.SelectMany(unit => unit.Data)
                    .Where(data => data.Name is not null)
                    .Select(data => Owned(data, data.Name!, " data")))
            .DistinctBy(wish => wish.Key)
            .ToList();

        var dialect = plan.Dialect;
        var reserved = dialect.ReservedReferences(plan.Program, wishes.Select(wish => wish.Owner.ModuleName).Distinct()).ToHashSet();
        var scope = new NameScope();
        foreach (var rivals in wishes.GroupBy(wish => dialect.SymbolOf(wish.Owner.ModuleName, wish.Text).Reference))
        {
            // A type keeps its plain name against a function, since a library's header shows it.
            var winner =
                reserved.Contains(rivals.Key) ? null
                : rivals.Count() == 1 || rivals.Count(wish => wish.Key is TypeKey) == 1 ? rivals.First()
                : null;
            foreach (var wish in rivals)
            {
                var symbol = dialect.SymbolOf(wish.Owner.ModuleName, wish.Text);
                var wanted = ReferenceEquals(wish, winner)
                    ? symbol.Reference
                    : $"{symbol.Reference.TrimEnd('_')}_{Identifiers.Digest(wish.Owner.Key)}";
                var reference = scope.Claim(wanted);
                _symbols[wish.Key] = symbol with
                {
                    Name = reference[(symbol.Reference.Length - symbol.Name.Length)..],
                    Reference = reference,
                };
            }
        }

        Wish Owned(object key, IrName name, string suffix) => new(key, name, plan.SymbolPrefix + name.DisplayName + suffix);
    }

    public Symbol OfFunction(IrName name) => _symbols[name];

    public Symbol OfType(IrName name) => _symbols[new TypeKey(name)];

    public Symbol OfGlobal(IrGlobal global) => _symbols[ProgramPlan.KeyOf(global)];

    public Symbol OfData(IrData data) => _symbols[data];

    private sealed record TypeKey(IrName Name);

    private sealed record Wish(object Key, IrName Owner, string Text);
}

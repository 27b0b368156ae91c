using Beast.Semantics.Symbols;

namespace Beast.Semantics.Inspection;

/// <summary>Answers what depends on a position, by binding its function again up to that line.</summary>
internal sealed class LineProbe(Compilation compilation, UnitFinder units, int position, CancellationToken cancellation)
{
    /// <summary>The innermost node that holds the position, or that would go on there if something were typed.</summary>
    public SyntaxNode Node { get; } = NodeAt(units.Module.Tree.GetRoot(), position);

    public ImmutableArray<ISymbol> LookupSymbols(string? name) => Ask<ImmutableArray<ISymbol>?>((binder, unit) =>
    {
        var seen = new HashSet<string>();
        var symbols = LocalsInScope(binder, unit)
                    .Where(local => (name ?? local.Name) == local.Name && seen.Add(local.Name))
                    .Select(local => unit!.SymbolOf(local))
                    .ToList();
        foreach (var other in (name is null ? NamesOutsideFunction(binder) : [name]).Where(seen.Add))
        {
            var found = binder.Lookup.Find(other);
            symbols.AddRange(compilation.SymbolsOf(found.Where(binder.Access.Allows)));
            if (found.Count == 0 && BuiltInNames.Find(other) is { } builtIn && other != BuiltInNames.Storage)
                symbols.Add(BuiltInSymbol.Of(compilation, other, builtIn));
        }

        return [.. symbols];
    }) ?? [];

    public ImmutableArray<ISymbol> LookupMembers(ISymbol container, string? name) => Ask<ImmutableArray<ISymbol>?>((binder, _) =>
    {
        var (db, type) = (binder.Db, (container as TypeSymbol)?.Type.Plain);
        var owner = (container as ModuleSymbol)?.Entity ?? (type as NamedType)?.Entity;
        var members = owner is null ? [] : SymbolFactory.LacksArguments(owner) ? SymbolFactory.MembersOf(db, owner)
            : (name is null ? MemberNames(db, owner).Distinct() : [name]).SelectMany(member => db.LookupMember(owner, member));
        if (type is { IsAggregate: false, IsError: false })
        {
            var module = StandardLibrary.Find(StandardLibrary.BuiltInMembers)!.Declaration;
            var functions = db.MembersOf(module.In(null)).Where(member => member.Kind == DeclarationKind.Function);
            members = members.Concat(functions.Where(member => db.SignatureOf(member).Parameters is [var self, ..] && self.Type == type));
        }

        return compilation.SymbolsOf(
                    members.Where(member => (name ?? member.Identifier) == member.Identifier && binder.Access.Allows(member)));
    }) ?? [];

    public CompileTimeValue? ValueOf(ISymbol variable) => Ask((binder, unit) =>
    {
        var meaning = LocalsInScope(binder, unit)
                    .FirstOrDefault(local =>
                        local.Name == variable.Name && unit!.SymbolOf(local).DeclaringSyntax == variable.DeclaringSyntax)
                    ?.Meaning;
        meaning = meaning is BoundDereference { Pointer: BoundCtimeVariable reference } ? reference : meaning;
        if (meaning is BoundCtimeVariable { Variable: { IsFaulty: false, IsMoved: false } live })
            meaning = new MachineValues(binder.Db, binder.Evaluator.Machine).Read(live, null, 0);
        return meaning is BoundConstant constant ? ValueReader.Read(compilation, constant.Type, constant.Value) : null;
    });

    /// <summary>Binds an expression that is not in the file as if it stood at the position.</summary>
    public T? Speculate<T>(ExpressionSyntax expression, Func<Unit, ExpressionSyntax, T> read) => Ask((binder, unit) =>
    {
        // It is heard under ordinals past the declaration's own, which the locals keep.
        var root = unit?.Root ?? units.Module.Tree.GetRoot();
        var copy = (ExpressionSyntax)expression.Green.CreateRed(null, 0, root.Green.NodeCount);
        var recording = new Recording(ImmutableDictionary<int, int>.Empty);
        binder.Listener = recording;
        binder.Expressions.Bind(copy);
        return read(new Unit(compilation, binder.Subject, root, recording) { IsSpeculative = true }, copy);
    });

    private static SyntaxNode NodeAt(CompilationUnitSyntax root, int position)
    {
        var token = root.FindToken(Math.Max(0, position - 1));
        var node = (token.SpanStart >= position ? token.GetPreviousToken() : token).Parent ?? root;
        while (node.Parent is not null && node.Span.End <= position && IsClosed(node.GetLastToken(), node))
            node = node.Parent;
        return node;

        static bool IsClosed(SyntaxToken last, SyntaxNode node) =>
            last.Kind is SyntaxKind.SemicolonToken or SyntaxKind.CloseBraceToken
            && node is not (BlockSyntax { CloseBraceToken.IsMissing: true } or SwitchSectionSyntax);
    }

    private static IEnumerable<string> MemberNames(QueryContext db, Entity container) =>
        (SymbolFactory.LacksArguments(container)
            ? db.OutlineOf(container.Declaration).ChildrenOf(container.Declaration)
            : db.WrittenMembersOf(container))
        .Where(SymbolFactory.HasName)
        .Select(member => member.Name);

    private static IEnumerable<string> NamesOutsideFunction(Binder binder)
    {
        var (db, module) = (binder.Db, binder.Context.Declaration.Module);
        var imports = binder
            .Lookup.InnerImports()
            .SelectMany(scope => scope)
            .Concat(db.ImportsOf(module.In(null)))
            .Where(import => import.Alias is null);
        List<Entity> scopes =
        [
            .. imports.Select(import => import.Module).Append(module).Concat(Library.PreludeModules).Select(visible => visible.In(null)),
        ];
        for (var type = binder.Lookup.EnclosingType; type is not null; type = type.Entity.Owner as NamedType)
            scopes.Add(type.Entity);
        return scopes.SelectMany(scope => MemberNames(db, scope)).Concat(BuiltInNames.All);
    }

    /// <summary>Those of the binder, after those that the current statement has declared to the left of the position.</summary>
    private IEnumerable<LocalName> LocalsInScope(Binder binder, Unit? unit)
    {
        if (unit is null)
            yield break;
        if (Node.FirstAncestorOrSelf<StatementSyntax>() is { } statement and not BlockSyntax)
        {
            var declarators = statement
                .DescendantNodes(node => node == statement || node is not (BlockSyntax or LambdaExpressionSyntax))
                .Where(node => node.Span.End < position);
            foreach (var local in declarators
                    .Where(node => node.DeclaredName().Kind != SyntaxKind.None)
                    .Select(node => unit[node]?.Local)
                    .OfType<LocalName>()
                    .Reverse())
                yield return local;
        }

        for (var local = binder.Scope.Last; local is not null; local = local.Previous)
            yield return local;
    }

    private T? Ask<T>(Func<Binder, Unit?, T> question)
    {
        // A position at the end of a lambda's expression lies within the lambda.
        var owner = Node is LambdaExpressionSyntax ? Node : units.OwnerOf(Node);
        Entity? entity;
        while ((entity = units.EntityOf(owner, cancellation)) is null)
            owner = units.OwnerOf(owner.Parent!);
        if (entity.Kind is DeclarationKind.Class or DeclarationKind.Enum && entity.Role == Role.Declared)
            entity = new Entity(entity.Declaration, entity.AsType, [], Role.Generated);

        T? answer = default;
        var unit = entity.Kind == DeclarationKind.Module || entity.Role == Role.Generated ? null : units.UnitOf(entity, cancellation);
        var probe = unit is null ? null : Aim(unit, owner, binder => answer = question(binder, unit));
        if (probe is not null)
            new Rebinder(compilation.Snapshot.Open(cancellation), entity, new Recording(units.RoundsIn(unit!.Root), probe)).BindToProbe();
        if (probe is not { IsAnswered: true })
            new Rebinder(compilation.Snapshot.Open(cancellation), entity, new Recording(ImmutableDictionary<int, int>.Empty)).InHeader(
                binder => answer = question(binder, unit));
        return answer;
    }

    /// <summary>Picks the nearest line at or around the position that the binder is known to reach.</summary>
    private Probe? Aim(Unit unit, SyntaxNode owner, Action<Binder> ask)
    {
        foreach (var node in Node.AncestorsAndSelf().TakeWhile(node => node != owner).Where(node => unit[node] is not null))
        {
            if (node is BlockSyntax or SwitchSectionSyntax)
            {
                var next = node.ChildNodes()
                    .OfType<StatementSyntax>()
                    .FirstOrDefault(statement => statement.SpanStart >= position && unit[statement] is not null);
                return new Probe(unit.OrdinalOf(next ?? node), atEnd: next is null, ask);
            }

            if (node is StatementSyntax and not IfStatementSyntax { Parent: ElseClauseSyntax or DecoratedStatementSyntax }
                && (node.Parent as ForStatementSyntax)?.Initializer != node)
                return new Probe(unit.OrdinalOf(node), atEnd: false, ask);
        }

        return null;
    }
}

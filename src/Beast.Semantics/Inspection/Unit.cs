using Beast.Semantics.Symbols;

namespace Beast.Semantics.Inspection;

/// <summary>One entity with the meanings of its nodes, which it turns into symbols.</summary>
/// <param name="Compilation">The compilation.</param>
/// <param name="Entity">A declaration in one instance, or a lambda.</param>
/// <param name="Root">The node that has ordinal 0.</param>
/// <param name="Recording">What the binder said.</param>
internal sealed record Unit(Compilation Compilation, Entity Entity, SyntaxNode Root, Recording Recording)
{
    public Meaning? this[SyntaxNode node] => Recording[OrdinalOf(node)];

    public NodeIndex Nodes { get; } = new(Root);

    /// <summary>The bound body, if there is one.</summary>
    public FunctionBody? Body { get; init; }

    /// <summary>Whether the recording is of an expression that is not in the file, and whose ordinals lie past the root's own.</summary>
    public bool IsSpeculative { get; init; }

    public int OrdinalOf(SyntaxNode node) => IsSpeculative && !Root.Contains(node) ? node.Ordinal : node.Ordinal - Root.Ordinal;

    /// <summary>The type in which a <c>:name</c> is looked up when a type is expected.</summary>
    public static BeastType? SearchedFor(BeastType? expected) =>
        expected?.Referent is NamedType flags && flags.IsLibraryClass(LibraryClass.Flags) ? flags.Element : expected?.Referent;

    /// <summary>The <c>b</c> of <c>a.b</c> means what the whole does.</summary>
    public static SyntaxNode WholeOf(SyntaxNode node) =>
        node.Parent is MemberAccessExpressionSyntax access && access.Name == node ? access : node;

    public SymbolInfo SymbolInfoOf(SyntaxNode node, CancellationToken cancellation)
    {
        while (node is ParenthesizedExpressionSyntax parenthesized)
            node = parenthesized.Expression;
        if (node is ArrayExpressionSyntax or SimpleVariableSyntax or StatementSyntax)
            return default;
        node = (node as MemberAccessExpressionSyntax)?.Name ?? node;
        var whole = WholeOf(node);
        var candidates = OverloadSetOf(node);
        if (candidates is [not (IFunctionSymbol or IDecoratorSymbol) and var only] && node is IdentifierNameSyntax or InferredNameSyntax)
            return new SymbolInfo(only, []);

        // A name is decided by the call of it; a property's by its reading, or by the assignment to it.
        var isCalled = (whole.Parent as CallExpressionSyntax)?.Expression == whole || IsAssigned(whole);
        Meaning?[] uses = [this[whole], isCalled && !candidates.IsEmpty ? this[whole.Parent!] : null];
        var chosen = uses.Select(use => use?.Chosen ?? GeneratedAssignment(node, use)).OfType<Entity>().Select(Compilation.SymbolOf)
            .FirstOrDefault(function => candidates.IsEmpty || candidates.Any(candidate => candidate.Name == function.Name));
        if (chosen is not null && (chosen.Kind != SymbolKind.Type || candidates.IsEmpty))
            return new SymbolInfo(chosen, []);

        if (uses.Select(use => use?.Bound).OfType<BoundError>().FirstOrDefault(error => error.Candidates.Count > 0) is { } failure)
        {
            using var binder = new Binder(Compilation.Snapshot.Open(cancellation), Entity);
            return new SymbolInfo(
                null,
                [
                    .. failure.Candidates.Select(rejected => new Candidate(
                        Compilation.SymbolOf(rejected.Candidate),
                        new CallErrors(binder).Explain(rejected))),
                ]);
        }

        return candidates is [var single]
            ? new SymbolInfo(single, [])
            : new SymbolInfo(null, [.. candidates.Select(candidate => new Candidate(candidate, reason: null))]);
    }

    public ImmutableArray<ISymbol> OverloadSetOf(SyntaxNode node)
    {
        node = (node as MemberAccessExpressionSyntax)?.Name ?? node;
        var whole = WholeOf(node);
        return (this[node], this[whole]?.Bound) switch
        {
            ({ Local: { } local }, _) when node is IdentifierNameSyntax => [SymbolOf(local)],
            ({ Named: { } entities }, _) when node is IdentifierNameSyntax or InferredNameSyntax or DecoratorSyntax =>
            [
                .. entities.Select(Compilation.SymbolOf),
            ],
            (_, BoundConstant { HeldType: { } type })
                when type != PrimitiveType.Auto && (whole == node || node is not IdentifierNameSyntax) => [Compilation.SymbolOf(type)],
            (_, BoundConstant or BoundBuiltIn)
                when node is IdentifierNameSyntax { Identifier.Text: var name }
                    && whole == node
                    && BuiltInNames.Find(name) is { } builtIn => [BuiltInSymbol.Of(Compilation, name, builtIn)],
            ({ Pending: { } pending } meaning, _) when node is InferredNameSyntax inferred => FoundInTrials(
                inferred.Identifier.Text,
                pending,
                meaning.Bound),
            (_, BoundModule { Module: { } module }) => [Compilation.SymbolOf(module.In(null))],
            _ => [],
        };
    }

    public TypeInfo TypeInfoOf(ExpressionSyntax node)
    {
        while (node is ParenthesizedExpressionSyntax parenthesized)
            node = parenthesized.Expression;
        var whole = WholeOf(node);
        var meaning = this[whole];
        var type = meaning?.Bound switch
        {
            BoundGroup { IsProperty: true } when meaning.Chosen is { } getter => Compilation.Snapshot.Open(default).ResultOf(getter),
            null or BoundUnresolved or { IsError: true } => null,
            BoundCall { Type.IsVoid: true, Arguments: [.., var assigned] } when IsAssigned(whole) => assigned.Type.Referent,
            var bound => bound.Type,
        };
        if (meaning?.Conversion is not var (converted, rank) || converted.IsError || converted.Type == type)
            return new TypeInfo(SymbolOf(type), SymbolOf(type), ConversionKind.Identity);

        var kind =
            type is null || rank == Rank.Inferred ? ConversionKind.Inferred
            : type.Referent == converted.Type.Referent ? ConversionKind.Reference
            : rank == Rank.Base ? ConversionKind.Base
            : ConversionKind.Implicit;
        return new TypeInfo(SymbolOf(type), SymbolOf(converted.Type), kind);
    }

    public ISymbol SymbolOf(LocalName local) => SymbolOf(local.Name, local.At, Recording[local.At]?.Local?.Meaning ?? local.Meaning);

    public ISymbol SymbolOf(string name, int at, Expr meaning)
    {
        var node = at < Nodes.Count ? Nodes[at] : Root;
        if (node.DeclaredName().Text != name)
            node = Root.DescendantNodes().FirstOrDefault(other => other.DeclaredName().Text == name) ?? node;

        // A lambda sees the variables of its function under their own symbols.
        var owner = Entity;
        while (owner.Owner is ClosureType closure && !Nodes[closure.Ordinal].Encloses(node))
            owner = closure.Function;
        var isCtime = meaning is BoundConstant or BoundCtimeVariable or BoundDereference { Pointer: BoundCtimeVariable }
            or BoundLocal { Local.IsDeferred: true };
        var shape = new VariableShape(
            meaning is BoundUnresolved ? PrimitiveType.Error : meaning.Type,
            meaning.IsPlace && meaning.IsMutable,
            isCtime);
        return node switch
        {
            ParameterSyntax { Parent: ParameterListSyntax list } parameter =>
                new ParameterSymbol(Compilation, owner, list.Parameters.IndexOf(parameter)),
            SimpleVariableSyntax { Parent: LambdaExpressionSyntax lambda } parameter =>
                new ParameterSymbol(Compilation, owner, lambda.Parameters.IndexOf(parameter)),
            AliasDeclarationSyntax => new LocalAliasSymbol(Compilation, owner, name, OrdinalOf(node)),
            _ => new LocalSymbol(Compilation, owner, name, OrdinalOf(node), shape),
        };
    }

    private static bool IsAssigned(SyntaxNode node) => (node.Parent as AssignmentExpressionSyntax)?.Left == node;

    /// <summary>A generated <c>#assign</c> is called without being chosen from among overloads.</summary>
    private static Entity? GeneratedAssignment(SyntaxNode node, Meaning? use) =>
        node is AssignmentExpressionSyntax ? (use?.Bound as BoundCall)?.Function : null;

    /// <summary>While overloads are tried nobody listens, but a <c>:name</c> remembers each attempt.</summary>
    private ImmutableArray<ISymbol> FoundInTrials(string name, BoundPending pending, Expr? outcome)
    {
        var db = Compilation.Snapshot.Open(default);
        var attempts = pending.Attempts.Where(attempt =>
            outcome is BoundPending ? !attempt.Result.IsError : ReferenceEquals(attempt.Result, outcome));
        return Compilation.SymbolsOf(
            attempts
                .Select(attempt => SearchedFor(attempt.Expected))
                .OfType<NamedType>()
                .SelectMany(type => db.LookupMember(type.Entity, name))
                .Distinct());
    }

    private ITypeSymbol? SymbolOf(BeastType? type) => type is null ? null : Compilation.SymbolOf(type);
}

using System.Runtime.CompilerServices;
using Beast.Semantics.Inspection;
using Beast.Semantics.Operations;
using Beast.Semantics.Symbols;

namespace Beast.Semantics;

/// <summary>
/// Tells what the nodes of one file mean, also in broken code. A question binds only the declaration that it is about, unless that is
/// generic: then the model answers for the first instance, which takes a check of the whole program to find.
/// </summary>
public sealed class SemanticModel
{
    private readonly UnitFinder _units;
    private readonly OperationTrees _operations = new();
    private UnitFinder? _withoutInstances;

    internal SemanticModel(Compilation compilation, SourceModule module, Viewpoint viewpoint) =>
        (Compilation, _units) = (compilation, new UnitFinder(compilation, module, viewpoint));

    /// <summary>The compilation.</summary>
    public Compilation Compilation { get; }

    /// <summary>The file.</summary>
    public SyntaxTree SyntaxTree => _units.Module.Tree;

    /// <summary>
    /// Gives the symbol that a node declares: a file, a declaration, a declarator, a parameter, an enum member or a lambda.
    /// </summary>
    public ISymbol? GetDeclaredSymbol(SyntaxNode node, CancellationToken cancellationToken = default)
    {
        if (UnitFinder.IsMember(Own(node)) || node is LambdaExpressionSyntax)
        {
            var entity = _units.EntityOf(
                node,
                cancellationToken,
                wantsInstance: _units.Viewpoint.Instance is not null || node is LambdaExpressionSyntax);
            return entity is not null && SymbolFactory.HasName(entity.Declaration) ? Compilation.SymbolOf(entity) : null;
        }

        if (node is ParameterSyntax { Parent: ParameterListSyntax list } parameter)
            return _units.EntityOf(list.Parent!, cancellationToken) is { } owner
                ? new ParameterSymbol(Compilation, owner, list.Parameters.IndexOf(parameter))
                : null;
        return
            node.DeclaredName().Kind != SyntaxKind.None
            && _units.UnitAround(node, cancellationToken) is { } unit
            && unit[node]?.Local is { } local
            ? unit.SymbolOf(local)
            : null;
    }

    /// <summary>
    /// Gives what a name, a lambda, a decorator or the name of a module stands for, or the function that a call or an operator calls.
    /// </summary>
    public SymbolInfo GetSymbolInfo(SyntaxNode node, CancellationToken cancellationToken = default)
    {
        if (Own(node) is LambdaExpressionSyntax)
            return new SymbolInfo(GetDeclaredSymbol(node, cancellationToken), []);
        if ((node as ModuleNameSyntax ?? node.Parent as ModuleNameSyntax) is not { } name)
            return _units.UnitAround(node, cancellationToken)?.SymbolInfoOf(node, cancellationToken) ?? default;
        var module =
            name.Parent is ModuleDirectiveSyntax ? _units.Module
            : SourceModule.NameOf(name) is { } dotted ? Compilation.Snapshot.Modules.Find(dotted, cancellationToken)
            : null;
        return new SymbolInfo(module is null ? null : Compilation.SymbolOf(module.Declaration.In(null)), []);
    }

    /// <summary>Gives the type of an expression, before and after its implicit conversion.</summary>
    public TypeInfo GetTypeInfo(ExpressionSyntax expression, CancellationToken cancellationToken = default) =>
        _units.UnitAround(Own(expression), cancellationToken)?.TypeInfoOf(expression) ?? default;

    /// <summary>Gives all that a name stands for, before a call picks one.</summary>
    public ImmutableArray<ISymbol> GetMemberGroup(ExpressionSyntax name, CancellationToken cancellationToken = default) =>
        _units.UnitAround(Own(name), cancellationToken)?.OverloadSetOf(name) ?? [];

    /// <summary>Gives the types in which a <c>:name</c> was looked for; several if it is an argument of an overloaded function.</summary>
    public ImmutableArray<ITypeSymbol> GetExpectedTypes(InferredNameSyntax name, CancellationToken cancellationToken = default)
    {
        var meaning = _units.UnitAround(Own(name), cancellationToken)?[name];
        var tried = (meaning?.Pending?.Attempts ?? [])
            .Select(attempt => Unit.SearchedFor(attempt.Expected))
            .Append(meaning?.Expected)
            .OfType<BeastType>();
        return [.. tried.Where(type => !type.IsError).Distinct().Select(Compilation.SymbolOf)];
    }

    /// <summary>Gives the <see cref="CompileTimeValue.Value"/> of an expression that the compiler has evaluated.</summary>
    public ConstantValue GetConstantValue(ExpressionSyntax expression, CancellationToken cancellationToken = default) =>
        GetCompileTimeValue(expression, cancellationToken) is { } known ? new ConstantValue(known.Value) : default;

    /// <summary>Gives the value of a literal, a constant, a <c>@ctime</c> variable, or the whole of a <c>@ctime</c> expression.</summary>
    public CompileTimeValue? GetCompileTimeValue(ExpressionSyntax expression, CancellationToken cancellationToken = default)
    {
        var unit = _units.UnitAround(Own(expression), cancellationToken);
        for (var node = Unit.WholeOf(expression); unit is not null; node = node.Parent)
        {
            if (unit[node]?.Bound is BoundConstant constant)
                return ValueReader.Read(Compilation, constant.Type, constant.Value);
            if (node.Parent is not (ParenthesizedExpressionSyntax or DecoratedExpressionSyntax))
                break;
        }

        if (unit?[expression]?.Bound is BoundCtimeVariable { Known: { } known } read)
            return ValueReader.Read(Compilation, read.Type, known);
        return unit?[expression] is { Bound: BoundCtimeVariable, Local: { } local }
            ? GetCompileTimeValue(unit.SymbolOf(local), expression.SpanStart, cancellationToken)
            : null;
    }

    /// <summary>
    /// Gives the value that a compile-time variable has before the statement at a position, by running its function's compile-time code up
    /// to there.
    /// </summary>
    public CompileTimeValue? GetCompileTimeValue(ISymbol variable, int position, CancellationToken cancellationToken = default)
    {
        Require.Within(position, SyntaxTree.Length);
        return Compilation.Adopt(variable) switch
        {
            FieldSymbol field => ValueReader.ReadStatic(Compilation, field, cancellationToken),
            ParameterSymbol { Bound: { Value: { } value, IsMutable: false } parameter } => ValueReader.Read(
                Compilation,
                parameter.Type,
                value),
            var own and (ParameterSymbol or LocalSymbol) => At(position, cancellationToken).ValueOf(own),
            _ => null,
        };
    }

    /// <summary>Gives what names can mean at a position: all in scope, or the accessible members of a type or module.</summary>
    /// <param name="position">The place in the file.</param>
    /// <param name="container">A type or module to look in.</param>
    /// <param name="name">The only name to look for.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public ImmutableArray<ISymbol> LookupSymbols(
        int position,
        ISymbol? container = null,
        string? name = null,
        CancellationToken cancellationToken = default) =>
        container is null
            ? At(position, cancellationToken).LookupSymbols(name)
            : At(position, cancellationToken).LookupMembers(Compilation.Adopt(container), name);

    /// <summary>Gives the innermost lambda, function, variable, type or module that holds a position.</summary>
    public ISymbol GetEnclosingSymbol(int position, CancellationToken cancellationToken = default) =>
        At(position, cancellationToken)
            .Node.AncestorsAndSelf()
            .Where(node => UnitFinder.IsMember(node) || node is LambdaExpressionSyntax)
            .Select(node => GetDeclaredSymbol(node, cancellationToken))
            .OfType<ISymbol>()
            .First();

    /// <summary>Gives what an expression that is not in the file would stand for at a position.</summary>
    public SymbolInfo GetSpeculativeSymbolInfo(int position, ExpressionSyntax expression, CancellationToken cancellationToken = default) =>
        At(position, cancellationToken).Speculate(Require.NotNull(expression), (unit, copy) => unit.SymbolInfoOf(copy, cancellationToken));

    /// <summary>Gives the type that an expression which is not in the file would have at a position.</summary>
    public TypeInfo GetSpeculativeTypeInfo(int position, ExpressionSyntax expression, CancellationToken cancellationToken = default) =>
        At(position, cancellationToken).Speculate(Require.NotNull(expression), (unit, copy) => unit.TypeInfoOf(copy));

    /// <summary>Gives the run-time code of a statement or expression, or null if compile time has left none of it.</summary>
    public IOperation? GetOperation(SyntaxNode node, CancellationToken cancellationToken = default) =>
        _units.UnitAround(Own(node), cancellationToken) is { } unit ? _operations.Find(unit, node) : null;

    /// <summary>
    /// Tells whether a node was compiled: no <c>@ctime</c> branch left it out, and its generic has an instance.
    /// </summary>
    public bool IsCompiled(SyntaxNode node, CancellationToken cancellationToken = default)
    {
        // An expression that has a meaning speaks for itself, which spares each link of a long chain the climb.
        if (Own(node) is not ExpressionSyntax || _units.UnitAround(node, cancellationToken)?[node] is null)
            node = node.AncestorsAndSelf().First(HoldsCode);
        var owner = _units.OwnerOf(node);
        if (_units.EntityOf(owner, cancellationToken) is not { } entity)
            return owner.Parent is not null && owner is DeclarationBlockSyntax && IsBranchTaken(owner, cancellationToken);
        if (SymbolFactory.LacksArguments(entity) && entity.Kind != DeclarationKind.Decorator || !IsBranchTaken(owner, cancellationToken))
            return false;
        if (node == owner || node is DeclarationSyntax { Parent: not StatementSyntax })
            return true;

        var unit = _units.UnitOf(entity, cancellationToken);
        return Enumerable.Range(unit.OrdinalOf(node), node.Green.NodeCount).Any(at => unit.Recording[at] is not null);
    }

    /// <summary>Gives a model that answers for one of the instances that <see cref="Compilation.GetInstances"/> lists.</summary>
    public SemanticModel WithInstance(ISymbol instance) =>
        Compilation.Adopt(instance) is var own
        && ((own as FunctionSymbol)?.Entity ?? ((own as TypeSymbol)?.Type.Plain as NamedType)?.Entity) is { } entity
        && SymbolFactory.IsInstance(entity)
            ? new SemanticModel(Compilation, _units.Module, Viewpoint.First with { Instance = entity })
            : throw new ArgumentException($"'{instance.Name}' is no instance of a generic; GetInstances lists them.", nameof(instance));

    /// <summary>Gives a model for each round of a loop that compile time unrolled; none for another statement.</summary>
    public ImmutableArray<SemanticModel> GetRounds(StatementSyntax loop, CancellationToken cancellationToken = default)
    {
        loop = (Own(loop) as DecoratedStatementSyntax)?.Statement ?? loop;
        var count = _units.UnitAround(loop, cancellationToken) is { } unit ? unit.Recording.RoundsOf(unit.OrdinalOf(loop)) : 0;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(round => new SemanticModel(
                    Compilation,
                    _units.Module,
                    _units.Viewpoint with
                    {
                        Rounds = _units.Viewpoint.Rounds.SetItem(loop, round),
                    })),
        ];
    }

    internal BeastType TypeWithoutInstance(ExpressionSyntax written)
    {
        var units = _withoutInstances ??= new UnitFinder(Compilation, _units.Module, Viewpoint.NoInstance);
        return
            units.UnitAround(written, default)?[written]?.Bound is BoundConstant { HeldType: { } type }
            && type.Referent != PrimitiveType.Auto
            ? type
            : PrimitiveType.Error;
    }

    // The binder says nothing of the rest, such as a decorator or an empty list, which shares the fate of what holds it.
    private static bool HoldsCode(SyntaxNode node) =>
        UnitFinder.IsMember(node)
        || node is DeclarationSyntax or StatementSyntax or SwitchSectionSyntax or SimpleVariableSyntax or VariableDeclaratorSyntax
        || (node.DescendantNodesAndSelf().Any(inner => inner is ExpressionSyntax or StatementSyntax)
            && !node.AncestorsAndSelf().Any(outer => outer is DecoratorSyntax or ModuleNameSyntax or ModuleDirectiveSyntax));

    private bool IsBranchTaken(SyntaxNode node, CancellationToken cancellation)
    {
        // Outer conditions go first, since an inner one is not even checked in a branch that is not taken.
        var db = Compilation.Snapshot.Open(cancellation);
        return node.AncestorsAndSelf()
            .Where(branch => branch is DeclarationSyntax && branch.Parent is ConditionalDeclarationSyntax)
            .Reverse()
            .All(branch =>
                _units.EntityOf(branch.Parent!, cancellation) is { } test
                && !SymbolFactory.LacksArguments(test)
                && Lookups.Condition.Get(db, test) == Verdict.Of(((ConditionalDeclarationSyntax)branch.Parent!).Declaration == branch));
    }

    private LineProbe At(int position, CancellationToken cancellation) =>
        new(Compilation, _units, Require.Within(position, SyntaxTree.Length), cancellation);

    private SyntaxNode Own(SyntaxNode node, [CallerArgumentExpression(nameof(node))] string name = "") =>
        Require.NotNull(node, name).SyntaxTree == SyntaxTree
            ? node
            : throw new ArgumentException("The node is not in this model's tree.", name);
}

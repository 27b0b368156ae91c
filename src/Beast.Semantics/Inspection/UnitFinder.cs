using System.Collections.Concurrent;
using Beast.Semantics.Symbols;

namespace Beast.Semantics.Inspection;

/// <summary>Goes from the nodes of one file to the entities that they belong to, and keeps the recordings of those.</summary>
internal sealed class UnitFinder(Compilation compilation, SourceModule module, Viewpoint viewpoint)
{
    private readonly ConcurrentDictionary<Entity, Unit> _units = [];
    private readonly ConcurrentDictionary<SyntaxNode, Entity?> _entities = [];
    private readonly ConcurrentDictionary<SyntaxNode, SyntaxNode> _distantOwners = [];

    // A long run of overloads or groups would otherwise be searched again for each of them.
    private readonly ConcurrentDictionary<(Declaration Container, string Name), ILookup<SyntaxNode?, Declaration>> _namesakes = [];

    public SourceModule Module => module;

    public Viewpoint Viewpoint => viewpoint;

    /// <summary>Whether a module, class or enum declares the node.</summary>
    public static bool IsMember(SyntaxNode node) =>
        node switch
        {
            VariableDeclaratorSyntax => node.Parent is VariableDeclarationSyntax { Parent: not StatementSyntax },
            DeclarationSyntax => node.Parent is not StatementSyntax
                && node is not (VariableDeclarationSyntax or EnumSetDeclarationSyntax or IncompleteDeclarationSyntax),
            _ => node is EnumMemberSyntax or CompilationUnitSyntax,
        };

    /// <summary>The unit whose syntax holds a node. A lambda itself belongs to the unit around it.</summary>
    public Unit? UnitAround(SyntaxNode node, CancellationToken cancellation) =>
        EntityOf(OwnerOf(node), cancellation) is { Kind: not DeclarationKind.Module } entity ? UnitOf(entity, cancellation) : null;

    public Unit UnitOf(Entity entity, CancellationToken cancellation)
    {
        if (_units.TryGetValue(entity, out var known))
            return known;
        var root = compilation.RootOf(entity.Declaration)!;
        var recording = new Recording(RoundsIn(root));
        var rebinder = new Rebinder(compilation.Snapshot.Open(cancellation), entity, recording);
        rebinder.BindAll();
        return _units.GetOrAdd(entity, new Unit(compilation, entity, root, recording) { Body = rebinder.Body });
    }

    public ImmutableDictionary<int, int> RoundsIn(SyntaxNode root) =>
        viewpoint.Rounds.IsEmpty
            ? ImmutableDictionary<int, int>.Empty
            : viewpoint
                .Rounds.Where(round => root.Contains(round.Key))
                .ToImmutableDictionary(round => round.Key.Ordinal - root.Ordinal, round => round.Value);

    /// <summary>The member or lambda whose entity binds a node.</summary>
    public SyntaxNode OwnerOf(SyntaxNode node)
    {
        // In a long chain, each link would otherwise climb all of it.
        const int Stride = 64;
        List<SyntaxNode>? passed = null;
        var owner = node;
        for (var steps = 1; !IsMember(owner) && (owner is not LambdaExpressionSyntax || owner == node); steps++)
        {
            if (steps > Stride / 2 && _distantOwners.TryGetValue(owner, out var known))
            {
                owner = known;
                break;
            }

            if (steps > Stride)
                (passed ??= []).Add(owner);
            owner = owner is VariableDeclarationSyntax { Parent: not StatementSyntax } variables ? variables.Variables[0] : owner.Parent!;
        }

        passed?.ForEach(link => _distantOwners[link] = owner);
        return owner;
    }

    /// <summary>
    /// The entity that a member or lambda declares, in the instance of the viewpoint, else in the first, else without arguments.
    /// </summary>
    public Entity? EntityOf(SyntaxNode owner, CancellationToken cancellation, bool wantsInstance = true)
    {
        if (owner is CompilationUnitSyntax)
            return module.Declaration.In(null);
        if (StackGuard.IsLow)
            return StackGuard.Continue(owner, node => EntityOf(node, cancellation, wantsInstance));
        if (!_entities.TryGetValue(owner, out var entity))
            entity = _entities[owner] = owner is LambdaExpressionSyntax ? LambdaOf(owner, cancellation) : MemberOf(owner, cancellation);
        return entity is null || !wantsInstance ? entity : InstanceOf(entity, cancellation);
    }

    private Entity? LambdaOf(SyntaxNode lambda, CancellationToken cancellation) =>
        (UnitAround(lambda, cancellation)?[lambda]?.Bound?.Type as ClosureType)?.Call;

    private Entity? MemberOf(SyntaxNode member, CancellationToken cancellation)
    {
        var container = member
            .Ancestors()
            .First(outer => outer is ClassDeclarationSyntax or EnumDeclarationSyntax or CompilationUnitSyntax);
        if (EntityOf(container, cancellation) is not { } parent)
            return null;

        var name = member switch
        {
            ImportDeclarationSyntax => OutlineBuilder.ImportName,
            DeclarationBlockSyntax or DecoratorLabelSyntax or ConditionalDeclarationSyntax => OutlineBuilder.GroupName,
            _ => member.DeclaredName().Text,
        };
        var namesakes = _namesakes.GetOrAdd((parent.Declaration, name), key => module
            .Outline.Named(key.Container, key.Name)
            .ToLookup(compilation.DeclaringNodeOf));
        return namesakes[member].FirstOrDefault()?.In(parent.Kind == DeclarationKind.Module ? null : parent.AsType);
    }

    private Entity InstanceOf(Entity entity, CancellationToken cancellation)
    {
        var isGeneric = entity.Role == Role.Lambda ? compilation.Snapshot.Open(cancellation).SignatureOf(entity).Next is not null
            : entity.Declaration.GenericCount > 0 && entity.Kind != DeclarationKind.Decorator;
        if (!isGeneric || viewpoint.IsAbstract)
            return entity;

        for (var chosen = viewpoint.Instance;
            chosen is not null;
            chosen = (chosen.Owner as NamedType)?.Entity ?? (chosen.Owner as ClosureType)?.Function)
        {
            if (chosen.WithoutArguments() == entity)
                return chosen;
        }

        return compilation.Index.InstancesOf(entity, cancellation).FirstOrDefault() ?? entity;
    }
}

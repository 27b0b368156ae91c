using System.Collections.Concurrent;
using Beast.Semantics.Symbols;

namespace Beast.Semantics.Inspection;

/// <summary>The ways into the symbols of one compilation: its models, modules, names and instances.</summary>
internal sealed class CompilationIndex(Compilation compilation)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = [];
    private List<SourceModule>? _modules;
    private ILookup<Entity, Entity>? _instances;

    /// <summary>The given modules, and then those that the resolver has for their imports, in any branch.</summary>
    public List<SourceModule> Modules => _modules ??= FollowImports();

    public SemanticModel ModelOf(SyntaxTree tree) =>
        _models.GetOrAdd(tree, _ => new SemanticModel(compilation, ModuleOf(tree), Viewpoint.First));

    public IEnumerable<Entity> InstancesOf(Entity generic, CancellationToken cancellation) =>
        (_instances ??= compilation
                .Check(cancellation)
                .Walk.Instances.Where(instance => instance.Arguments.Count > 0)
                .ToLookup(instance => instance.WithoutArguments()))[generic];

    public ImmutableArray<ISymbol> InstancesOf(ISymbol symbol, CancellationToken cancellation)
    {
        var entity = (symbol as FunctionSymbol)?.Entity ?? ((symbol as TypeSymbol)?.Type.Plain as NamedType)?.Entity;
        return entity is null ? [] : compilation.SymbolsOf(compilation.Check(cancellation).Walk.Instances.Where(instance =>
            instance.Declaration == entity.Declaration && instance.Role == entity.Role && SymbolFactory.IsInstance(instance)
            && (entity.Role != Role.Lambda || ((ClosureType)instance.Owner!).Ordinal == ((ClosureType)entity.Owner!).Ordinal)));
    }

    public ImmutableArray<ISymbol> Find(Func<string, bool> accepts, CancellationToken cancellation)
    {
        var (db, found) = (compilation.Snapshot.Open(cancellation), new List<Entity>());
        var pending = new Stack<Entity>(Modules.Select(module => module.Declaration.In(null)).Reverse());
        while (pending.TryPop(out var entity))
        {
            if (entity.Kind != DeclarationKind.Module && accepts(entity.Identifier))
                found.Add(entity);
            foreach (var member in entity.Kind is DeclarationKind.Module or DeclarationKind.Class or DeclarationKind.Enum
                    ? SymbolFactory.MembersOf(db, entity).Reverse()
                    : [])
                pending.Push(member);
        }

        return compilation.SymbolsOf(found);
    }

    private static IEnumerable<string> ImportedBy(SyntaxTree tree) =>
        tree.NodesWithWord("import").OfType<ImportDeclarationSyntax>().Select(import => SourceModule.NameOf(import.Name)).OfType<string>();

    private static SourceModule? LibraryModuleOf(SyntaxTree tree) =>
        tree.IsFile && SourceModule.DeclaredName(tree) is { } name && StandardLibrary.Find(name) is { } library && library.Tree == tree
            ? library
            : null;

    private SourceModule ModuleOf(SyntaxTree syntaxTree) =>
        compilation.Snapshot.Modules.Given.FirstOrDefault(module => module.Tree == syntaxTree)
        ?? LibraryModuleOf(syntaxTree)
        ?? Modules.Find(module => module.Tree == syntaxTree)
        ?? throw new ArgumentException("The tree is not part of this compilation.", nameof(syntaxTree));

    private List<SourceModule> FollowImports()
    {
        var modules = compilation.Snapshot.Modules.Given.ToList();
        var seen = modules.ToHashSet();
        for (var index = 0; index < modules.Count && compilation.Options.ModuleResolver is not null; index++)
        {
            foreach (var name in ImportedBy(modules[index].Tree))
            {
                if (compilation.Snapshot.Modules.Find(name, default) is { Declaration.IsLibrary: false } imported && seen.Add(imported))
                    modules.Add(imported);
            }
        }

        return modules;
    }
}

namespace Beast.Semantics.Analysis;

/// <summary>Tells which files mean the same in one compilation as they did in an earlier one.</summary>
internal sealed class ImportGraph
{
    private readonly Dictionary<string, SyntaxTree> _modules = [];
    private readonly Dictionary<SyntaxTree, Summary> _summaries = [];
    private readonly CompilationOptions _options;
    private readonly HashSet<SyntaxTree> _unaffected = [];

    public ImportGraph(Compilation compilation, ImportGraph? earlier)
    {
        _options = compilation.Options;
        foreach (var module in compilation.Modules.Where(module => !module.IsStandardLibrary))
        {
            _modules.TryAdd(module.Name, module.SyntaxTree);
            _summaries[module.SyntaxTree] = earlier?._summaries.GetValueOrDefault(module.SyntaxTree) ?? Summarize(module.SyntaxTree);
        }

        if (earlier is null || earlier._options != _options)
            return;

        var importers = _modules
            .SelectMany(module => _summaries[module.Value].Imports.Select(imported => (imported, module.Key)))
            .ToLookup(edge => edge.imported, edge => edge.Key);
        var affected = _modules
            .Keys.Union(earlier._modules.Keys)
            .Where(name => _modules.GetValueOrDefault(name) != earlier._modules.GetValueOrDefault(name))
            .ToHashSet();
        for (var pending = new Queue<string>(affected); pending.TryDequeue(out var name);)
        {
            foreach (var importer in importers[name].Where(affected.Add))
                pending.Enqueue(importer);
        }

        // A model answers for a generic through one of its instances, and any file may have asked for that.
        _unaffected.UnionWith(
            _modules
                .Where(module => !affected.Contains(module.Key) && (affected.Count == 0 || !_summaries[module.Value].HasGenerics))
                .Select(module => module.Value));
    }

    public bool IsUnaffected(SyntaxTree tree) => _unaffected.Contains(tree);

    private static Summary Summarize(SyntaxTree tree)
    {
        var (imports, hasGenerics) = (new List<string>(), false);
        foreach (var node in tree.GetRoot().DescendantNodes())
        {
            if (node is ImportDeclarationSyntax import)
                imports.Add(string.Join('.', import.Name.Parts.Select(part => part.Identifier.Text)));
            hasGenerics |=
                node
                    is LambdaExpressionSyntax
                        or ClassDeclarationSyntax { ParameterList: not null }
                        or DecoratorSyntax { Parent: ParameterSyntax or FunctionDeclarationSyntax }
                || (node is AutoExpressionSyntax
                    && node.Ancestors().SkipWhile(outer => outer is ExpressionSyntax).First() is ParameterSyntax);
        }

        return new Summary(imports, hasGenerics);
    }

    private sealed record Summary(List<string> Imports, bool HasGenerics);
}

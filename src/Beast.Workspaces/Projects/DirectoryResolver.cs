using Beast.Workspaces.Files;

namespace Beast.Workspaces.Projects;

/// <summary>Finds an imported module by its path below some folders.</summary>
internal sealed class DirectoryResolver(ImmutableArray<string> directories, FileCache files) : ModuleResolver
{
    private readonly Dictionary<string, SyntaxTree?> _answers = [];

    public override SyntaxTree? Resolve(string moduleName, CancellationToken cancellationToken)
    {
        var tree = Find(moduleName, cancellationToken);
        lock (_answers)
            _answers.TryAdd(moduleName, tree);
        return tree;
    }

    /// <summary>Tells whether any answer that was given is out of date, and if so forgets them all.</summary>
    public bool Refresh(CancellationToken cancellation)
    {
        lock (_answers)
        {
            if (_answers.All(answer => Find(answer.Key, cancellation) == answer.Value))
                return false;
            _answers.Clear();
            return true;
        }
    }

    private SyntaxTree? Find(string moduleName, CancellationToken cancellation)
    {
        var relative = moduleName.Replace('.', Path.DirectorySeparatorChar);
        foreach (var directory in directories)
        {
            foreach (var extension in SourceFiles.Extensions)
            {
                if (files.GetTree(Path.Join(directory, relative + extension), cancellation) is { } tree)
                    return tree;
            }
        }

        return null;
    }
}

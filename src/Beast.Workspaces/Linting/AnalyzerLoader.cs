using System.Reflection;
using System.Runtime.Loader;

namespace Beast.Workspaces;

/// <summary>Loads rules from assemblies. That runs their code, with all the rights of this process.</summary>
public static class AnalyzerLoader
{
    /// <summary>Makes one instance of each analyzer class in an assembly, ordered by name.</summary>
    /// <exception cref="IOException">
    /// The assembly is missing, cannot be loaded, has no analyzer, or has one that cannot be constructed.
    /// </exception>
    public static ImmutableArray<DiagnosticAnalyzer> Load(string path)
    {
        path = Path.GetFullPath(path);
        if (!File.Exists(path))
            throw new FileNotFoundException($"Cannot load analyzers from '{path}': there is no such file.", path);

        try
        {
            ImmutableArray<DiagnosticAnalyzer> analyzers =
            [
                .. new FolderContext(path)
                    .LoadFromAssemblyPath(path)
                    .GetTypes()
                    .Where(type =>
                        type is { IsAbstract: false, ContainsGenericParameters: false } && type.IsSubclassOf(typeof(DiagnosticAnalyzer)))
                    .OrderBy(type => type.FullName, StringComparer.Ordinal)
                    .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type, nonPublic: true)!),
            ];
            return analyzers.IsEmpty
                ? throw new TypeLoadException($"it has no class that derives from {nameof(DiagnosticAnalyzer)}.")
                : analyzers;
        }
        catch (Exception exception)
            when (exception
                    is BadImageFormatException
                        or IOException
                        or TypeLoadException
                        or ReflectionTypeLoadException
                        or MemberAccessException
                        or TargetInvocationException)
        {
            var reason = exception switch
            {
                BadImageFormatException => "it is not a .NET assembly.",
                ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } => first.Message,
                _ => exception.GetBaseException().Message,
            };
            throw new FileLoadException($"Cannot load analyzers from '{path}': {reason.TrimEnd()}", path, exception);
        }
    }

    /// <summary>Shares all that the host has, the compiler above all, and finds the rest beside the assembly.</summary>
    private sealed class FolderContext : AssemblyLoadContext
    {
        public FolderContext(string path)
            : base(path) =>
            Resolving += (_, name) =>
                Path.Join(Path.GetDirectoryName(path), $"{name.Name}.dll") is var beside && File.Exists(beside)
                    ? LoadFromAssemblyPath(beside)
                    : null;
    }
}

namespace Beast.Semantics;

/// <summary>Loads modules on demand, when an import names one that is not among a compilation's trees.</summary>
public abstract class ModuleResolver
{
    /// <summary>
    /// The tree of a module, or null if there is none. A compilation keeps the first answer for each name, and each later
    /// compilation asks again, so give the same tree for a file that has not changed. Several threads may ask at once.
    /// </summary>
    /// <param name="moduleName">The dotted name, as in <c>shop.tax</c>.</param>
    /// <param name="cancellationToken">The token of the question that needs the module.</param>
    public abstract SyntaxTree? Resolve(string moduleName, CancellationToken cancellationToken);
}

namespace Beast.Semantics.Checking;

internal static class ModuleNameChecks
{
    public static IEnumerable<Diagnostic> Check(SourceModule module, ModuleSet modules)
    {
        var (tree, name) = (module.Tree, module.Declaration.Name);
        var line = tree.GetRoot().Module;
        var declared = SourceModule.DeclaredName(tree);
        Diagnostic At(DiagnosticDescriptor descriptor, string message) =>
            Diagnostic.Create(descriptor, line?.Name.GetLocation() ?? Location.Create(tree, default), message);

        if (declared is not null && declared != name)
            yield return At(Descriptors.ModuleNameMismatch, $"The file's path makes this the module '{name}', not '{declared}'");
        else if (module.Declaration.Rank > 0 || StandardLibrary.Find(name) is not null)
            yield return At(
                Descriptors.ModuleNameConflict,
                $"The module '{name}' exists already, in {modules.Find(name, default)!.Tree.FilePath}");
        else if (name.Split('.')
                .FirstOrDefault(part =>
                    part is [var first, ..] && (char.IsAsciiLetterUpper(first) || (declared is not null && !char.IsAsciiLetterLower(first)))) is
        { } part)
            yield return At(Descriptors.ModuleNaming, $"The parts of a module's name begin in lower case, and '{part}' does not");
    }
}

namespace Beast.Semantics.Queries;

internal static class InstantiationLimits
{
    public static Problem TooDeep(IQueryKey instance, CompilationOptions options) =>
        TooDeep(instance.Origin?.Site ?? default, instance, options);

    public static Problem TooDeep(IrSite site, IQueryKey instance, CompilationOptions options) =>
        new(
            Descriptors.CtimeLimit,
            site,
            $"Instances of '{instance.Origin?.Name}' nest more than {options.MaxInstantiationDepth} deep; the limit is maxInstantiationDepth");

    public static Problem TooMany(IrSite site, CompilationOptions options) =>
        new(Descriptors.CtimeLimit, site, $"The program needs more than {options.MaxInstances} instances; the limit is maxInstances");
}

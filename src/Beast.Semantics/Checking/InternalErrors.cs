namespace Beast.Semantics.Checking;

internal static class InternalErrors
{
    public static Problem Of(Entity entity, Exception? exception)
    {
        var message = $"The compiler failed on '{entity}'; please report this, with the source if you can";
        var frame = exception?.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("Beast.", StringComparison.Ordinal))?.Trim();
        return new(Descriptors.InternalError, entity.Declaration.Site, message)
        {
            Notes = exception is null ? [] : [new Note($"{exception.GetType().Name}: {exception.Message} {frame}")],
        };
    }
}

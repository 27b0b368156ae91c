namespace Beast.Semantics.Checking;

internal static class InternalErrors
{
    public static Problem Of(Entity entity, Exception? exception) =>
        new(
            Descriptors.InternalError,
            entity.Declaration.Site,
            $"The compiler failed on '{entity}'; please report this, with the source if you can")
        {
            Notes = exception is null
                ? []
                :
                [
                    new Note(
                        $"{exception.GetType().Name}: {exception.Message} {exception.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("Beast.", StringComparison.Ordinal))?.Trim()}"
                    ),
                ],
        };
}

using System.Text;

namespace Beast.Cli;

/// <summary>One of the two output streams, buffered, in UTF-8 whatever the locale.</summary>
internal sealed class Terminal : StreamWriter
{
    private Terminal(Stream stream, bool isRedirected)
        : base(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) =>
        HasColor =
            !isRedirected
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public bool HasColor { get; }

    public static Terminal Output() => new(Console.OpenStandardOutput(), Console.IsOutputRedirected);

    public static Terminal Error() => new(Console.OpenStandardError(), Console.IsErrorRedirected);

    public static int Fail(string message)
    {
        using var error = Error();
        error.WriteLine($"beast: {Printable(message)}");
        return ExitCode.Usage;
    }

    /// <summary>
    /// Shows what is going on, and for how long, while some work runs. Nothing is printed unless standard error is a terminal.
    /// </summary>
    public static T WithStatus<T>(string status, Func<T> work)
    {
        using var error = Error();
        if (!error.HasColor)
            return work();

        var task = Task.Run(work);
        for (var seconds = 1; Task.WaitAny([task], TimeSpan.FromSeconds(1)) < 0; seconds++)
        {
            error.Write($"\r{Printable(status)} ({seconds} s)");
            error.Flush();
        }

        error.Write("\r\e[K");
        return task.GetAwaiter().GetResult();
    }

    /// <summary>A path as short as it can be without going up from the current folder.</summary>
    public static string ShortPath(string path) =>
        Path.IsPathRooted(path)
        && Path.GetRelativePath(Environment.CurrentDirectory, path) is var relative
        && relative.Split(Path.DirectorySeparatorChar)[0] != ".."
            ? relative
            : path;

    /// <summary>Replaces what a terminal would obey rather than show.</summary>
    public static string Printable(string text) => string.Create(text.Length, text, static (target, source) =>
    {
        for (var index = 0; index < source.Length; index++)
        {
            var c = source[index];
            target[index] =
                    (char.IsControl(c) && c is not ('\t' or '\n')) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
                        ? '\uFFFD'
                        : c;
        }
    });

    /// <summary>Wraps text in an ANSI style, such as "1;31", if there is colour.</summary>
    public string Styled(string style, string text) => HasColor ? $"\e[{style}m{text}\e[0m" : text;
}

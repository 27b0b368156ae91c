using Beast.Syntax;

namespace Beast.Scripting;

/// <summary>A call that was open in a script.</summary>
public sealed record ScriptFrame
{
    internal ScriptFrame(string function, string path, int line) => (Function, Path, Line) = (function, path, line);

    /// <summary>The function's name.</summary>
    public string Function { get; }

    /// <summary>Its source file.</summary>
    public string Path { get; }

    /// <summary>The line that was running, from 1.</summary>
    public int Line { get; }
}

/// <summary>A script failed. Unless it failed to compile or to start, it can still be called.</summary>
public abstract class ScriptException : Exception
{
    private protected ScriptException(string cause, ImmutableArray<ScriptFrame> frames)
        : base(frames.IsEmpty ? cause : $"{frames[0].Path}:{frames[0].Line}: {cause}") => Frames = frames;

    /// <summary>The open calls in the script's own code, innermost first.</summary>
    public ImmutableArray<ScriptFrame> Frames { get; }
}

/// <summary>The source has errors.</summary>
public sealed class ScriptCompilationException : ScriptException
{
    internal ScriptCompilationException(ImmutableArray<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)), []) =>
        Diagnostics = diagnostics;

    /// <summary>The errors, and any warnings.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }
}

/// <summary>The script trapped, misused memory, or tried something that the host has not allowed.</summary>
public sealed class ScriptTrapException : ScriptException
{
    internal ScriptTrapException(string cause, ImmutableArray<ScriptFrame> frames)
        : base(cause, frames)
    {
    }
}

/// <summary>The script passed its limit on steps, memory or recursion.</summary>
public sealed class ScriptLimitException : ScriptException
{
    internal ScriptLimitException(string cause, ImmutableArray<ScriptFrame> frames)
        : base(cause, frames)
    {
    }
}

/// <summary>The script threw a Beast error and did not catch it.</summary>
public sealed class ScriptErrorException : ScriptException
{
    internal ScriptErrorException(string description, int code, ImmutableArray<ScriptFrame> frames)
        : base(description, frames)
    {
        var parts = description.Split(": ", 2);
        (ErrorName, ErrorMessage, Code) = (parts[0], parts.ElementAtOrDefault(1) ?? "", code);
    }

    /// <summary>The name of the error's class.</summary>
    public string ErrorName { get; }

    /// <summary>Its <c>message</c>.</summary>
    public string ErrorMessage { get; }

    /// <summary>Its <c>code</c>.</summary>
    public int Code { get; }
}

/// <summary>The script called <c>exit</c>, as the host had allowed.</summary>
public sealed class ScriptExitException : ScriptException
{
    internal ScriptExitException(int code, ImmutableArray<ScriptFrame> frames)
        : base($"the script exited with {code}", frames) => Code = code;

    /// <summary>The exit code.</summary>
    public int Code { get; }
}

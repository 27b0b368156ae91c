using System.Text;
using Beast.Emit.C.Writing;
using Beast.Ir;

namespace Beast.Emit.C.Text;

/// <summary>Indented lines of code, with the namespaces and <c>#line</c> directives that they need.</summary>
internal sealed class SourceWriter(Dialect dialect)
{
    /// <summary>How every emitted file begins.</summary>
    public const string Banner = "// Generated from Beast source.";

    private const int MaxIndent = 24;

    private readonly StringBuilder _text = new();
    private int _indent;
    private string? _module;
    private string? _presumedPath;
    private int _presumedLine;

    /// <summary>The source line that the next lines stand for, or null to leave them as they count.</summary>
    public IrLocation? Origin { get; set; }

    public void Line(string line)
    {
        if (Origin is { } origin && line is not ("" or "}" or "{") && (origin.Line != _presumedLine || origin.Path != _presumedPath))
        {
            _text
                .Append("#line ")
                .Append(origin.Line)
                .Append(origin.Path == _presumedPath ? "" : " " + Literals.Quote(origin.Path))
                .Append('\n');
            (_presumedPath, _presumedLine) = (origin.Path, origin.Line);
        }
        _text.Append(' ', line.Length == 0 ? 0 : Math.Min(_indent, MaxIndent) * 4).Append(line).Append('\n');
        _presumedLine++;
    }

    public void BlankLine()
    {
        if (_text.Length > 0 && !(_text.Length > 1 && _text[^2] == '\n'))
            Line("");
    }

    public void Open(string heading)
    {
        Line(heading.Length == 0 ? "{" : heading + " {");
        _indent++;
    }

    /// <summary>Closes one block and opens the next on the same line, as <c>else</c> does.</summary>
    public void Reopen(string heading)
    {
        _indent--;
        Open("} " + heading);
    }

    public void Close(string ending = "")
    {
        _indent--;
        Line("}" + ending);
    }

    /// <summary>Makes the next declarations part of a module; null for none.</summary>
    public void Enter(string? next)
    {
        if (next != _module)
            dialect.SwitchModule(this, _module, next);
        _module = next;
    }

    public string Finish()
    {
        Origin = null;
        Enter(null);
        BlankLine();
        return _text.ToString();
    }
}

using System.Text;
using Beast.Emit.C.Writing;
using Beast.Ir;

namespace Beast.Emit.C.Text;

/// <summary>Indented lines of code, with the namespaces and <c>#line</c> directives that they need.</summary>
internal sealed class SourceWriter(Dialect dialect)
{
    private const int MaxIndent = 24;

    private readonly StringBuilder text = new();
    private int indent;
    private string? module;
    private string? presumedPath;
    private int presumedLine;

    /// <summary>The source line that the next lines stand for, or null to leave them as they count.</summary>
    public IrLocation? Origin { get; set; }

    public void Line(string line)
    {
        if (Origin is { } origin && line is not ("" or "}" or "{") && (origin.Line != presumedLine || origin.Path != presumedPath))
        {
            text.Append("#line ").Append(origin.Line).Append(origin.Path == presumedPath ? "" : " " + Literals.Quote(origin.Path)).Append('\n');
            (presumedPath, presumedLine) = (origin.Path, origin.Line);
        }
        text.Append(' ', line.Length == 0 ? 0 : Math.Min(indent, MaxIndent) * 4).Append(line).Append('\n');
        presumedLine++;
    }

    public void BlankLine()
    {
        if (text.Length > 0 && !(text.Length > 1 && text[^2] == '\n'))
            Line("");
    }

    public void Open(string heading)
    {
        Line(heading.Length == 0 ? "{" : heading + " {");
        indent++;
    }

    /// <summary>Closes one block and opens the next on the same line, as <c>else</c> does.</summary>
    public void Reopen(string heading)
    {
        indent--;
        Open("} " + heading);
    }

    public void Close(string ending = "")
    {
        indent--;
        Line("}" + ending);
    }

    /// <summary>Makes the next declarations part of a module; null for none.</summary>
    public void Enter(string? next)
    {
        if (next != module)
            dialect.SwitchModule(this, module, next);
        module = next;
    }

    public string Finish()
    {
        Origin = null;
        Enter(null);
        BlankLine();
        return text.ToString();
    }
}

using System.Text;

namespace Beast.Backend.Tests;

/// <summary>Lines for a Beast program to read, each with the line that .NET says it should answer.</summary>
internal sealed class Dialogue
{
    private readonly List<(string Question, string Answer)> _turns = [];

    public void Add(string question, object answer) =>
        _turns.Add(
            (question,
                answer is bool truth
                    ? (truth ? "true" : "false")
                    : Convert.ToString(answer, System.Globalization.CultureInfo.InvariantCulture)!));

    /// <summary>The source defines <c>String answer( String line )</c>. An error's answer is the name of its class.</summary>
    public void Check(string source, NativeLanguage? language = null)
    {
        var program = Source.Compile(source + """

            Void main() {
                foreach( line; stdin.lines ) {
                    try { writeln( answer( line ) ); }
                    except( FormatError e ) { writeln( "FormatError" ); }
                    except( KeyError e ) { writeln( "KeyError" ); }
                }
            }
            """);
        var input = new StringBuilder().AppendJoin('\n', _turns.Select(turn => turn.Question)).Append('\n').ToString();
        var left = 0;
        var run = language is null
            ? Execution.OnEngine(program, input: input, inspect: machine => left = machine.LiveHeapAllocations)
            : Backends.Run(program, language.Value, input: input);
        foreach (var ((question, expected), actual) in _turns.Zip(run.Text.Split('\n')))
            Assert.True(expected == actual, $"For '{question}', expected '{expected}' but got '{actual}'. {run.Error}");
        Assert.Equal((0, "", _turns.Count, 0), (run.ExitCode, run.Error, run.Text.Count('\n'), left));
    }
}

using System.Text;
using System.Text.Json;
using Beast.Semantics;

namespace Beast.Emit.C.Driver;

/// <summary>Describes a plan to other build tools.</summary>
internal static class ProjectFiles
{
    public static EmittedFile Ninja(BuildPlan plan)
    {
        var text = new StringBuilder("# Generated from Beast source.\nrule run\n  command = $line\n  description = $out\n");
        foreach (var step in plan.Steps)
            Edge(step.Object, [step.Source], Line(step.Command));

        // An archiver would keep the members of an old archive.
        Edge(
            plan.DefaultOutput,
            plan.Steps.Select(step => step.Object).Concat(plan.PrebuiltObjects),
            $"rm -f {plan.DefaultOutput} && {Line(plan.Link(plan.DefaultOutput))}");
        return new EmittedFile("build.ninja", text.Append("\ndefault ").Append(plan.DefaultOutput).Append('\n').ToString());

        void Edge(string output, IEnumerable<string> inputs, string line) =>
            text.Append("\nbuild ")
                .Append(NinjaPath(output))
                .Append(": run ")
                .AppendJoin(' ', inputs.Select(NinjaPath))
                .Append("\n  line = ")
                .Append(NinjaText(line))
                .Append('\n');
    }

    public static EmittedFile CompileCommands(BuildPlan plan, string directory)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartArray();
            foreach (var step in plan.Steps)
            {
                json.WriteStartObject();
                json.WriteString("directory", directory);
                json.WriteString("file", step.Source);
                json.WriteString("output", step.Object);
                json.WriteStartArray("arguments");
                foreach (var word in step.Command.Words)
                    json.WriteStringValue(word);
                json.WriteEndArray();
                json.WriteEndObject();
            }
            json.WriteEndArray();
        }
        return new EmittedFile("compile_commands.json", Encoding.UTF8.GetString(stream.ToArray()) + "\n");
    }

    // Ninja hands its commands to a shell.
    private static string Line(ToolCommand command) =>
        string.Join(
            ' ',
            command.Words.Select(word =>
                word.Length > 0
                && word.All(character => char.IsAsciiLetterOrDigit(character) || "_-+=.,/:".Contains(character, StringComparison.Ordinal))
                    ? word
                    : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'"));

    // Ninja cannot hold a line break, so one is made a line continuation and never starts a statement.
    private static string NinjaText(string text) => text.Replace("$", "$$", StringComparison.Ordinal).ReplaceLineEndings("$\n");

    private static string NinjaPath(string path) =>
        NinjaText(path).Replace(" ", "$ ", StringComparison.Ordinal).Replace(":", "$:", StringComparison.Ordinal);
}

using System.Text;
using Beast.Emit.C.Writing;

namespace Beast.Emit.C.Driver;

/// <summary>A program to run with its arguments, and what to say if it cannot be started.</summary>
internal sealed record ToolCommand(ImmutableArray<string> Words, string Advice)
{
    public ToolCommand With(params IEnumerable<string> arguments) => this with { Words = Words.AddRange(arguments) };
}

/// <summary>The tools and flags that the options and the environment ask for.</summary>
internal sealed class ToolSettings(NativeBuildOptions options)
{
    public ToolCommand Archiver => new(Read("AR", "ar"), "Install binutils, or name an archiver in AR.");

    public ImmutableArray<string> LinkFlags => Read("LDFLAGS");

    /// <summary>Splits text into words at spaces. Quotes and backslashes keep a space in a word; nothing is expanded.</summary>
    public static ImmutableArray<string> Split(string text)
    {
        var words = ImmutableArray.CreateBuilder<string>();
        StringBuilder? word = null;
        char? quote = null;
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (quote is null && char.IsWhiteSpace(character))
            {
                EndWord();
                continue;
            }
            word ??= new StringBuilder();
            if (character == '\\' && quote != '\'' && i + 1 < text.Length && text[i + 1] is ' ' or '"' or '\'')
                word.Append(text[++i]);
            else if (character == quote || (quote is null && character is '"' or '\''))
                quote = quote is null ? character : null;
            else
                word.Append(character);
        }
        EndWord();
        return words.ToImmutable();

        void EndWord()
        {
            if (word is not null)
                words.Add(word.ToString());
            word = null;
        }
    }

    /// <summary>The compiler with the user's flags, which linking needs too.</summary>
    public ToolCommand Linker(Toolchain toolchain) => Bare(toolchain).With(UserFlags(toolchain));

    /// <summary>For generated code. Beast lets memory be read as any type, and floats must round as the engine rounds them.</summary>
    public ToolCommand Compiler(Toolchain toolchain) =>
        Bare(toolchain)
            .With([
                toolchain.Standard,
                .. Optimization,
                "-fno-strict-aliasing",
                "-ffp-contract=off",
                "-fno-math-errno",
                .. UserFlags(toolchain),
            ]);

    /// <summary>For the project's own C sources.</summary>
    public ToolCommand CompilerOfObjects() => Bare(Toolchain.C).With([.. Optimization, "-fPIC", .. UserFlags(Toolchain.C)]);

    /// <summary>Unaligned, a tight loop may straddle two cache lines, and its speed then changes with unrelated edits.</summary>
    private ImmutableArray<string> Optimization => options.Release ? ["-O2", "-falign-loops=32"] : ["-O0", "-g"];

    private IEnumerable<string> UserFlags(Toolchain toolchain) => toolchain.FlagVariables.SelectMany(variable => Read(variable));

    private ToolCommand Bare(Toolchain toolchain) =>
        new(
            Read(toolchain.Variable, toolchain.DefaultCompiler),
            $"Install a {toolchain.Language} compiler or name one in {toolchain.Variable}. "
                + "`beast run` needs none: its default back end is the engine.");

    private ImmutableArray<string> Read(string variable, params ImmutableArray<string> fallback) =>
        Split(options.Variables.GetValueOrDefault(variable) ?? Environment.GetEnvironmentVariable(variable) ?? "")
            is { IsEmpty: false } words
            ? words
            : fallback;
}

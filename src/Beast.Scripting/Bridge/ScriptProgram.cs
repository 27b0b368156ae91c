using System.Text;
using Beast.Ir;
using Beast.Semantics;
using Beast.Syntax;

namespace Beast.Scripting.Bridge;

/// <summary>One way to call a function of the script.</summary>
/// <param name="Name">Its name in the script.</param>
/// <param name="ParameterTypes">The Beast types of the arguments.</param>
/// <param name="ResultType">The Beast type of the result.</param>
/// <param name="Symbol">The export that takes its arguments from the host's stack of values, and leaves its result there.</param>
internal sealed record Callable(string Name, ImmutableArray<string> ParameterTypes, string ResultType, string Symbol)
{
    /// <summary>The export that takes and gives plain words, if all its types are such.</summary>
    public string? DirectSymbol => ParameterTypes.Append(ResultType).All(TypeNames.Words.Values.Contains) ? Symbol + "_direct" : null;
}

/// <summary>
/// A script compiled as a library. Generated Beast follows its source: a function for each of the host's, and an export for
/// each of its own. So the compiler's own rules build, copy and destroy every value that crosses.
/// </summary>
internal sealed class ScriptProgram(IrProgram program, ImmutableArray<Callable> callables, string path, int lineCount)
{
    public const string ReservedPrefix = "beast_";
    public const string Bridge = ReservedPrefix + "bridge";

    private readonly Dictionary<string, IrName> _exports = program.Exports.ToDictionary(
        export => export.Signature.Symbol,
        export => export.Function);
    private readonly ILookup<string, Callable> _byName = callables.ToLookup(callable => callable.Name);

    public IrProgram Ir => program;

    public static ScriptProgram Compile(ScriptSource source, ScriptOptions options, CancellationToken cancellationToken)
    {
        var text = new StringBuilder(source.Text).Append($"\nimport {Bridge} = std.detail.scripting;\n");
        foreach (var (index, function) in options.Functions.Index())
            function.Declare(text, index);
        var tree = SyntaxTree.ParseText(text.ToString(), options.Path, cancellationToken: cancellationToken);
        var limits = new CompilationOptions
        {
            OutputKind = OutputKind.Library,
            MaxCtimeSteps = options.MaxSteps,
            MaxCtimeMemory = options.MaxMemory,
            MaxRecursion = options.MaxRecursion,
        };
        var compilation = Compilation.Create("script", [tree], limits);
        source.ThrowOnErrors(compilation.GetDiagnostics(cancellationToken), tree);

        var callables = FindCallables(compilation.GetSemanticModel(tree), source.Text.Length, cancellationToken);
        foreach (var callable in callables)
            Export(text, callable);
        compilation = compilation.ReplaceSyntaxTree(
            tree,
            SyntaxTree.ParseText(text.ToString(), options.Path, cancellationToken: cancellationToken));
        var program = compilation.GetProgram(cancellationToken)
            ?? throw source.Failure(compilation.GetDiagnostics(cancellationToken), compilation.SyntaxTrees[0]);
        return new ScriptProgram(program, callables, options.Path, source.LineCount);
    }

    public IrFunction Export(string symbol) => program.GetFunction(_exports[symbol]);

    /// <summary>Among overloads, picks the one whose parameters are the arguments' own types.</summary>
    public Callable Find(string name, ImmutableArray<Type?> arguments)
    {
        ArgumentNullException.ThrowIfNull(name);
        var fitting = _byName[name].Where(callable => callable.ParameterTypes.Length == arguments.Length).ToList();
        if (fitting.Count > 1)
            fitting.RemoveAll(callable =>
                !callable.ParameterTypes.SequenceEqual(arguments.Select(type => (type is null ? null : TypeNames.Find(type)) ?? "")));
        if (fitting is [var only])
            return only;
        var known = string.Join(" or ", _byName[name].Select(callable => $"({string.Join(", ", callable.ParameterTypes)})"));
        throw new ArgumentException(
            _byName.Contains(name)
                ? $"'{name}' takes {known}."
                : $"The script has no function '{name}' that is neither generic nor @ctime.",
            nameof(name));
    }

    /// <summary>The frames that are in the script's own source.</summary>
    public ImmutableArray<ScriptFrame> Frames(ImmutableArray<Hatching.CallFrame> stack) =>
    [
        .. from frame in stack
           let place = frame.Function.IsLibrary ? null : program.Locate(frame.Site)
           where place?.Line <= lineCount
           select new ScriptFrame(frame.Function.DisplayName, path, place.Value.Line),
    ];

    private static ImmutableArray<Callable> FindCallables(SemanticModel model, int sourceLength, CancellationToken cancellationToken)
    {
        var callables = ImmutableArray.CreateBuilder<Callable>();
        foreach (var function in model
                .Compilation.Modules.Single(module => module.SyntaxTree == model.SyntaxTree)
                .GetMembers()
                .OfType<IFunctionSymbol>())
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (function is not { IsGeneric: false, IsCompileTime: false, DeclaringSyntax: FunctionDeclarationSyntax syntax }
                || syntax.Span.Start >= sourceLength)
                continue;
            var types = function.Parameters.Select(parameter => NameOf(parameter.Type)).ToImmutableArray();
            for (var count = syntax.ParameterList.Parameters.Count(parameter => parameter.Default is null); count <= types.Length; count++)
                callables.Add(new Callable(function.Name, types[..count], NameOf(function.ReturnType), $"beast_call_{callables.Count}"));
        }
        return callables.ToImmutable();

        static string NameOf(ITypeSymbol type) => (type.ReferencedType ?? type).ToDisplayString().TrimEnd('!');
    }

    private static void Export(StringBuilder source, Callable callable)
    {
        var call = $"{callable.Name}( {string.Join(", ", callable.ParameterTypes.Select(type => $"{Bridge}.take( {type} )"))} )";
        var body = callable.ResultType == "Void" ? call : $"{Bridge}.give( {call} )";
        source.Append(
            FormattableString.Invariant(
                $"@export Void {callable.Symbol}() {{ @ctime if( #compiles( {call} ) ) {body}; else {Bridge}.refuse( \"The parameters of '{callable.Name}'\" ); }}\n"
            ));
        if (callable.DirectSymbol is null)
            return;
        var parameters = string.Join(", ", callable.ParameterTypes.Select((type, i) => $"{type}! beast_{i}"));
        var direct = $"{callable.Name}( {string.Join(", ", callable.ParameterTypes.Select((_, i) => $"beast_{i}"))} )";
        var forward = callable.ResultType == "Void" ? direct : "return " + direct;
        source.Append(FormattableString.Invariant($"@export {callable.ResultType} {callable.DirectSymbol}( {parameters} ) {{ "))
            .Append(FormattableString.Invariant($"@ctime if( #compiles( {direct} ) ) {forward}; else panic( \"the call is ambiguous\" ); }}\n"));
    }
}

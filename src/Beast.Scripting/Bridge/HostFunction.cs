using System.Reflection;
using System.Text;
using Beast.Syntax;

namespace Beast.Scripting.Bridge;

/// <summary>A .NET function that a script may call.</summary>
internal sealed class HostFunction
{
    private readonly Delegate function;
    private readonly MethodInfo invoke;
    private readonly string name;
    private readonly string[] parameterTypes;
    private readonly string resultType;

    public HostFunction(string name, Delegate function)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(function);
        if (SyntaxTree.ParseText($"Int {name};").GetRoot() is not { ContainsDiagnostics: false } || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_'))
            throw new ArgumentException($"'{name}' cannot be the name of a Beast function.", nameof(name));
        (this.name, this.function, invoke) = (name, function, function.GetType().GetMethod(nameof(Action.Invoke))!);
        Parameters = [.. invoke.GetParameters().Select(parameter => parameter.ParameterType)];
        (parameterTypes, resultType) = ([.. Parameters.Select(TypeNames.Of)], TypeNames.Of(invoke.ReturnType));
    }

    public ImmutableArray<Type> Parameters { get; }

    public bool HasResult => invoke.ReturnType != typeof(void);

    public object? Invoke(object?[] arguments) => invoke.Invoke(function, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    /// <summary>Writes the Beast function that stands for it.</summary>
    public void Declare(StringBuilder source, int index)
    {
        var parameters = string.Join(", ", parameterTypes.Select((type, i) => $"{type} p{i}"));
        var gifts = string.Concat(parameterTypes.Select((_, i) => $"{ScriptProgram.Bridge}.give( p{i} ); "));
        var result = HasResult ? $"return {ScriptProgram.Bridge}.take( {resultType} ); " : "";
        source.Append(FormattableString.Invariant($"{resultType} {name}( {parameters} ) {{ {gifts}{ScriptProgram.Bridge}.callHost( {index} ); {result}}}\n"));
    }
}

using System.Reflection;
using System.Text;
using Beast.Syntax;

namespace Beast.Scripting.Bridge;

/// <summary>A .NET function that a script may call.</summary>
internal sealed class HostFunction
{
    private readonly Delegate _function;
    private readonly MethodInfo _invoke;
    private readonly string _name;
    private readonly string[] _parameterTypes;
    private readonly string _resultType;

    public HostFunction(string name, Delegate function)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(function);
        var isReserved = name.StartsWith('#') || name.StartsWith(ScriptProgram.ReservedPrefix, StringComparison.Ordinal);
        if (isReserved || !SyntaxFacts.IsValidIdentifier(name))
            throw new ArgumentException($"'{name}' cannot be the name of a Beast function.", nameof(name));
        (_name, _function, _invoke) = (name, function, function.GetType().GetMethod(nameof(Action.Invoke))!);
        Parameters = [.. _invoke.GetParameters().Select(parameter => parameter.ParameterType)];
        (_parameterTypes, _resultType) = ([.. Parameters.Select(TypeNames.Of)], TypeNames.Of(_invoke.ReturnType));
    }

    public ImmutableArray<Type> Parameters { get; }

    public bool HasResult => _invoke.ReturnType != typeof(void);

    public bool HasSignatureOf(HostFunction other) => _name == other._name && _parameterTypes.SequenceEqual(other._parameterTypes);

    public object? Invoke(object?[] arguments) => _invoke.Invoke(_function, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    /// <summary>Writes the Beast function that stands for it.</summary>
    public void Declare(StringBuilder source, int index)
    {
        var parameters = string.Join(", ", _parameterTypes.Select((type, i) => $"{type} p{i}"));
        var gifts = string.Concat(_parameterTypes.Select((_, i) => $"{ScriptProgram.Bridge}.give( p{i} ); "));
        var result = HasResult ? $"return {ScriptProgram.Bridge}.take( {_resultType} ); " : "";
        source.Append(
            FormattableString.Invariant(
                $"{_resultType} {_name}( {parameters} ) {{ {gifts}{ScriptProgram.Bridge}.callHost( {index} ); {result}}}\n"));
    }
}

namespace Beast.Semantics;

/// <summary>A decorator as it is applied.</summary>
public sealed class DecoratorData
{
    internal DecoratorData(string name, IDecoratorSymbol? decorator, ImmutableArray<CompileTimeValue> arguments) =>
        (Name, Decorator, Arguments) = (name, decorator, arguments);

    /// <summary>Its name, without the <c>@</c>.</summary>
    public string Name { get; }

    /// <summary>Its declaration; null for a built-in one.</summary>
    public IDecoratorSymbol? Decorator { get; }

    /// <summary>The values of a declared decorator's parameters.</summary>
    public ImmutableArray<CompileTimeValue> Arguments { get; }
}

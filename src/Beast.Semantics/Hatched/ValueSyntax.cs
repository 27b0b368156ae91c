using Beast.Semantics.Inspection;
using Beast.Semantics.Symbols;

namespace Beast.Semantics.Hatched;

/// <summary>Writes compile-time values as expressions.</summary>
internal static class ValueSyntax
{
    /// <summary>Text that is no Beast, such as the name of a lambda's type, stays as skipped text.</summary>
    public static ExpressionSyntax Of(BeastType type) => SyntaxFactory.ParseExpression(NameOf(type));

    /// <summary>Whether source can name the type, which it cannot if that is, or is made from, the type of a lambda or function.</summary>
    public static bool HasName(BeastType type) => StackGuard.IsLow ? StackGuard.Continue(type, HasName) : type.Referent switch
    {
        ClosureType or FunctionGroupType => false,
        NamedType { IsLibrary: true } generic => generic.FlatArguments.All(argument => argument.HeldType is not { } held || HasName(held)),
        _ => true,
    };

    /// <summary>
    /// An instance of one of the program's own classes is a class by itself, named after its arguments: <c>Pair_Int32</c>.
    /// </summary>
    public static string OwnNameOf(NamedType type)
    {
        if (type.IsLibrary || type.Entity.Arguments.Count == 0)
            return type.Identifier;
        var spelt = string.Join(' ', type.FlatArguments).Replace("!", " mut").Replace("?", " ref").Replace("-", " minus");
        var words = string.Concat(spelt.Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join('_', [type.Identifier, .. words]);
    }

    private static string NameOf(BeastType type) => type switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(type, NameOf),
        MutableType => $"{NameOf(type.Plain)}!",
        ReferenceType reference => $"{NameOf(reference.Referent.AsMutable(reference.IsMutable))}?",
        PointerType pointer => $"Pointer( {NameOf(pointer.Target.AsMutable(pointer.IsMutable))} )",
        NamedType { IsLibrary: false } own => (own.Entity.Owner is { } outer ? $"{NameOf(outer)}." : "") + OwnNameOf(own),
        NamedType { Entity: { Owner: null, Arguments.Count: > 0 } } generic =>
            generic.Identifier + Display.Parenthesized(generic.FlatArguments.Select(Spell)),
        _ => type.DisplayName,
    };

    private static string Spell(Argument argument) => argument.HeldType is { } held ? NameOf(held) : argument.ToString();

    /// <param name="compilation">The compilation.</param>
    /// <param name="type">The value's type.</param>
    /// <param name="value">The value.</param>
    /// <param name="isTypeExpected">Whether the place gives a literal its type, which otherwise must be spelt out.</param>
    public static ExpressionSyntax Of(Compilation compilation, BeastType type, Value value, bool isTypeExpected)
    {
        var text = ValueReader.Read(compilation, type, value).ToSource(symbol => NameOf(((TypeSymbol)symbol).Type));
        var needsType =
            type.IsNumber && type != PrimitiveType.Int32 && type != PrimitiveType.Float64 && !isTypeExpected && !text.EndsWith('f');
        return SyntaxFactory.ParseExpression(!needsType ? text : text[0] == '-' ? $"( {text} ).to( {type} )" : $"{text}.to( {type} )");
    }
}

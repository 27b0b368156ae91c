using Beast.Semantics.Inspection;

namespace Beast.Semantics.Hatched;

/// <summary>Writes compile-time values as expressions.</summary>
internal static class ValueSyntax
{
    /// <summary>Text that is no Beast, such as the name of a lambda's type, stays as skipped text.</summary>
    public static ExpressionSyntax Of(BeastType type) => SyntaxFactory.ParseExpression(type.DisplayName);

    /// <param name="compilation">The compilation.</param>
    /// <param name="type">The value's type.</param>
    /// <param name="value">The value.</param>
    /// <param name="isTypeExpected">Whether the place gives a literal its type, which otherwise must be spelt out.</param>
    public static ExpressionSyntax Of(Compilation compilation, BeastType type, Value value, bool isTypeExpected)
    {
        var text = ValueReader.Read(compilation, type, value).ToSource();
        var needsType = type.IsNumber && type != PrimitiveType.Int32 && type != PrimitiveType.Float64 && !isTypeExpected && !text.EndsWith('f');
        return SyntaxFactory.ParseExpression(!needsType ? text : text[0] == '-' ? $"( {text} ).to( {type} )" : $"{text}.to( {type} )");
    }
}

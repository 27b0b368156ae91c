namespace Beast.Analyzers.Naming;

/// <summary>A rule that a name breaks, and the name that would keep it.</summary>
internal sealed record Advice(DiagnosticDescriptor Rule, string NewName);

/// <summary>Says what is wrong with a declared name.</summary>
internal static class NameStyles
{
    private static readonly DiagnosticDescriptor Type = Upper("typeNaming", "A class or enum", "class shopping_cart { }");
    private static readonly DiagnosticDescriptor Member = Lower("enumMemberNaming", "A member of an enum", "enum Side { Left, right }");
    private static readonly DiagnosticDescriptor Decorator = Lower("decoratorNaming", "A decorator", "decorator Column();");
    private static readonly DiagnosticDescriptor Variable = Lower("variableNaming", "A variable or parameter", "Int MAX_SIZE = 10;");
    private static readonly DiagnosticDescriptor Function = Lower("functionNaming", "A function", "Void DrawAll() { }");
    private static readonly DiagnosticDescriptor TypeVariable =
        Upper("typeVariableNaming", "A variable that holds a type", "@ctime Type element = Int;");

    public static ImmutableArray<DiagnosticDescriptor> Rules =>
        [Type, Member, EnumPrefixes.Rule, Decorator, Variable, TypeVariable, Function];

    /// <summary>Whether the syntax does not tell if a variable holds a type, and its name may be wrong for what it holds.</summary>
    public static bool NeedsSymbol(SyntaxToken name) =>
        name.Parent is SimpleVariableSyntax or ExceptDeclarationSyntax or VariableDeclaratorSyntax
        && WrittenType(name.Parent) is null or AutoExpressionSyntax
        && (Casing.IsUpper(name.Text) || MayBeType(name.Parent));

    /// <param name="name">The name in a declaration.</param>
    /// <param name="symbol">What it declares; read only where <see cref="NeedsSymbol"/> holds.</param>
    public static Advice? AdviceFor(SyntaxToken name, ISymbol? symbol) => name.Parent switch
    {
        ClassDeclarationSyntax or EnumDeclarationSyntax => Check(name, Type),
        EnumMemberSyntax member => Check(name, Member) ?? EnumPrefixes.AdviceFor(member),
        DecoratorDeclarationSyntax => Check(name, Decorator),
        FunctionDeclarationSyntax function => Check(name, Function) is { } advice && !IsFreelyNamed(function) ? advice : null,
        ParameterSyntax or SimpleVariableSyntax or ExceptDeclarationSyntax or VariableDeclaratorSyntax => CheckVariable(name, symbol),
        _ => null,
    };

    private static DiagnosticDescriptor Upper(string id, string what, string example) => Style(id, what, "UpperCamelCase", example);

    private static DiagnosticDescriptor Lower(string id, string what, string example) => Style(id, what, "lowerCamelCase", example);

    private static DiagnosticDescriptor Style(string id, string what, string style, string example) =>
        new(id, DiagnosticSeverity.Warning, $"{what} is named in {style}: '{{1}}', not '{{0}}'")
        {
            Title = $"{what} is not named in {style}",
            Description = "`_` may separate the parts of a name. "
                + "The fix renames every use, and is offered unless the program could see the name, by reflection or as text.",
            Example = example,
        };

    // C chooses the names of its functions, and one that gives a type is used like a parametric class.
    private static bool IsFreelyNamed(FunctionDeclarationSyntax function) =>
        function.ReturnType is IdentifierNameSyntax { Identifier.Text: "Type" } || function.IsMarked("extern", "export");

    private static ExpressionSyntax? WrittenType(SyntaxNode? variable) => (variable switch
    {
        ParameterSyntax parameter => parameter.Type,
        SimpleVariableSyntax simple => simple.Type,
        ExceptDeclarationSyntax handler => handler.Type,
        VariableDeclaratorSyntax declarator => declarator.DeclaredType(),
        _ => null,
    })?.Plain();

    private static Advice? CheckVariable(SyntaxToken name, ISymbol? symbol)
    {
        if (WrittenType(name.Parent) is { } type and not AutoExpressionSyntax)
        {
            // A field of a compile-time class holds a type as data, and is read like any other field.
            var isField = name.Parent?.Parent is VariableDeclarationSyntax { Parent: ClassDeclarationSyntax };
            var isType = type is IdentifierNameSyntax { Identifier.Text: "Type" };
            return isType && isField ? null : Check(name, isType ? TypeVariable : Variable);
        }

        return NeedsSymbol(name) && symbol is IVariableSymbol variable
            ? Check(name, variable.Type.Name == "Type" ? TypeVariable : Variable)
            : null;
    }

    private static bool MayBeType(SyntaxNode? variable) =>
        (variable as VariableDeclaratorSyntax)?.Initializer?.Value.Plain() is { } value
        && (value.GetLastToken().Text == "#type" || (value is IdentifierNameSyntax named && Casing.IsUpper(named.Identifier.Text)));

    private static Advice? Check(SyntaxToken name, DiagnosticDescriptor style) => style == Type || style == TypeVariable
        ? Casing.IsLower(name.Text) ? new(style, Casing.ToUpper(name.Text)) : null
        : Casing.IsUpper(name.Text) ? new(style, Casing.ToLower(name.Text)) : null;
}

using System.Runtime.CompilerServices;

namespace Beast.Analyzers.Naming;

/// <summary>Checks each declared name against the style of its kind.</summary>
internal sealed class NamingRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Type = Style("typeNaming", "A class or enum", "UpperCamelCase", "class shopping_cart { }");
    private static readonly DiagnosticDescriptor Member = Style(
        "enumMemberNaming",
        "A member of an enum",
        "lowerCamelCase",
        "enum Side { Left, right }");
    private static readonly DiagnosticDescriptor Decorator = Style(
        "decoratorNaming",
        "A decorator",
        "lowerCamelCase",
        "decorator Column();");
    private static readonly DiagnosticDescriptor Variable = Style(
        "variableNaming",
        "A variable or parameter",
        "lowerCamelCase",
        "Int MAX_SIZE = 10;");
    private static readonly DiagnosticDescriptor TypeVariable = Style(
        "typeVariableNaming",
        "A variable that holds a type",
        "UpperCamelCase",
        "@ctime Type element = Int;");
    private static readonly DiagnosticDescriptor Function = Style("functionNaming", "A function", "lowerCamelCase", "Void DrawAll() { }");

    private static readonly DiagnosticDescriptor Prefix = new(
        "enumMemberPrefix",
        DiagnosticSeverity.Warning,
        "'{0}' repeats the name of its enum; call it '{1}'")
    {
        Title = "A member of an enum has a prefix",
        Description = "A member is always reached through its enum, or as `:name`, so a prefix says nothing.",
        Example = "enum Color { colorRed, colorGreen }",
    };

    private readonly ConditionalWeakTable<Compilation, SafeRenamer> _renamers = [];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        [Type, Member, Prefix, Decorator, Variable, TypeVariable, Function];

    public override void Initialize(AnalysisContext context)
    {
        context.RegisterSyntaxNodeAction<ClassDeclarationSyntax>((file, node) => Check(file, node.Identifier, Type));
        context.RegisterSyntaxNodeAction<EnumDeclarationSyntax>(CheckEnum);
        context.RegisterSyntaxNodeAction<EnumMemberSyntax>((file, node) => Check(file, node.Identifier, Member));
        context.RegisterSyntaxNodeAction<DecoratorDeclarationSyntax>((file, node) => Check(file, node.Identifier, Decorator));
        context.RegisterSyntaxNodeAction<FunctionDeclarationSyntax>(CheckFunction);
        context.RegisterSyntaxNodeAction<ParameterSyntax>((file, node) => CheckVariable(file, node.Identifier, node.Type));
        context.RegisterSyntaxNodeAction<SimpleVariableSyntax>((file, node) => CheckVariable(file, node.Identifier, node.Type));
        context.RegisterSyntaxNodeAction<ExceptDeclarationSyntax>((file, node) => CheckVariable(file, node.Identifier, node.Type));
        context.RegisterSyntaxNodeAction<VariableDeclaratorSyntax>(
            (file, node) => CheckVariable(file, node.Identifier, node.DeclaredType()));
    }

    private static DiagnosticDescriptor Style(string id, string what, string style, string example) =>
        new(id, DiagnosticSeverity.Warning, $"{what} is named in {style}: '{{1}}', not '{{0}}'")
        {
            Title = $"{what} is not named in {style}",
            Description =
                "`_` may separate the parts of a name. The fix renames every use, and is offered unless the program could see the name, by reflection or as text.",
            Example = example,
        };

    /// <summary>Whether a member begins with the enum's name, its last word or its initials, and then goes on with a new word.</summary>
    private static int PrefixLength(string member, string type)
    {
        var lastWord = type[Math.Max(0, type.AsSpan().LastIndexOfAnyInRange('A', 'Z'))..];
        var initials = string.Concat(type.Where(char.IsAsciiLetterUpper));
        return new[] { type, lastWord, initials.Length > 1 ? initials : type }
            .Where(prefix =>
                member.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
                && member[prefix.Length..] is ['_', _, ..] or [>= 'A' and <= 'Z', ..]
                && Casing.IsLower(member))
            .Select(prefix => prefix.Length + (member[prefix.Length] == '_' ? 1 : 0))
            .FirstOrDefault();
    }

    private void CheckEnum(FileAnalysisContext file, EnumDeclarationSyntax node)
    {
        Check(file, node.Identifier, Type);
        foreach (var name in node.Values.Select(value => value.Identifier))
        {
            if (PrefixLength(name.Text, node.Identifier.Text) is > 0 and var length
                && Casing.ToLower(name.Text[length..]) is var shorter
                && SyntaxFacts.IsValidIdentifier(shorter))
                Report(file, name, Prefix, shorter);
        }
    }

    // C chooses the names of these, and an override's is reported at its base.
    private void CheckFunction(FileAnalysisContext file, FunctionDeclarationSyntax node)
    {
        if (!node.Decorators.Has("extern", "export", "override")
            && !(node.ReturnType is IdentifierNameSyntax { Identifier.Text: "Type" } && Casing.IsUpper(node.Identifier.Text)))
            Check(file, node.Identifier, Function);
    }

    private void CheckVariable(FileAnalysisContext file, SyntaxToken name, ExpressionSyntax? type)
    {
        if (type?.Plain() is not (null or AutoExpressionSyntax))
        {
            var isType = type.Plain() is IdentifierNameSyntax { Identifier.Text: "Type" };

            // A field of a compile-time class holds a type as data, and is read like any other field.
            if (!isType || name.Parent?.Parent is not VariableDeclarationSyntax { Parent: ClassDeclarationSyntax })
                Check(file, name, isType ? TypeVariable : Variable);
        }
        else if (name.Parent is not ParameterSyntax && (Casing.IsUpper(name.Text) || MayBeType(name.Parent as VariableDeclaratorSyntax))
            && file.SemanticModel.GetDeclaredSymbol(name.Parent!, file.CancellationToken) is IVariableSymbol variable)
        {
            Check(file, name, variable.Type.Name == "Type" ? TypeVariable : Variable);
        }

        static bool MayBeType(VariableDeclaratorSyntax? variable) =>
            variable?.Initializer?.Value.Plain() is { } value
            && (value.GetLastToken().Text == "#type" || (value is IdentifierNameSyntax named && Casing.IsUpper(named.Identifier.Text)));
    }

    private void Check(FileAnalysisContext file, SyntaxToken name, DiagnosticDescriptor style)
    {
        var wantsUpper = style == Type || style == TypeVariable;
        if (wantsUpper ? Casing.IsLower(name.Text) : Casing.IsUpper(name.Text))
            Report(file, name, style, wantsUpper ? Casing.ToUpper(name.Text) : Casing.ToLower(name.Text));
    }

    private void Report(FileAnalysisContext file, SyntaxToken name, DiagnosticDescriptor descriptor, string newName)
    {
        var diagnostic = Diagnostic.Create(descriptor, name.GetLocation(), name.Text, newName);
        var fix = _renamers
            .GetValue(file.Compilation, compilation => new SafeRenamer(compilation))
            .TryRename(name, newName, file.CancellationToken);
        file.ReportDiagnostic(fix is null ? diagnostic : diagnostic.WithFix(fix));
    }
}

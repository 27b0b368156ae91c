namespace Beast.Analyzers.Locals;

internal sealed class CostlyCopy : LocalRule
{
    private const int DefaultMaxBytes = 64;

    public override DiagnosticDescriptor Descriptor { get; } =
        new("costlyCopy", DiagnosticSeverity.Hint, "'{0}' is a copy that is only read; '{1}?' would refer to the original")
        {
            Title = "A costly copy is made where a reference would do",
            Description =
                "A constant parameter or loop variable copies a container, or more than `beast_costly_copy_bytes` bytes "
                + "(64 unless `.editorconfig` sets it). There is no fix, since a reference also sees later changes of the original.",
            Example = "Index count( String[] words ) = words.length;",
        };

    public override Diagnostic? Check(Variable variable, FileAnalysisContext file)
    {
        if (variable is not { Type: not (null or PostfixUnaryExpressionSyntax or AutoExpressionSyntax) and var written, Uses.Count: > 0 }
            || written.IsScalar()
            || variable.Syntax
                is not (ParameterSyntax { EllipsisToken.Kind: SyntaxKind.None, Decorators.Count: 0 }
                    or SimpleVariableSyntax { Parent: ForEachStatementSyntax })
            || variable.Function.Identifier.Text == "main" && variable.Syntax is ParameterSyntax
            || variable.Function.IsMarked("override", "export", "ctime"))
        {
            return null;
        }

        // What is passed on whole may be meant to be moved or kept.
        if (variable.Uses.Exists(use =>
                use.Parent
                    is not (MemberAccessExpressionSyntax
                        or ElementAccessExpressionSyntax
                        or ForEachStatementSyntax
                        or BinaryExpressionSyntax)))
            return null;
        var limit = int.TryParse(file.GetOption("beast_costly_copy_bytes"), out var configured) ? configured : DefaultMaxBytes;
        return
            variable.FindType(file) is { TypeKind: TypeKind.Class } type
            && (type.Size > limit || (type.IsCollection() && type.Name is not ("String" or "Array")))
            && !Shapes.HasManyMeanings(variable.Syntax, file)
            ? Diagnostic.Create(Descriptor, written.GetLocation(), variable.Name.Text, written)
            : null;
    }
}

using Beast.Semantics.Checking;
using Beast.Semantics.Symbols;
using static Beast.Syntax.SyntaxFactory;

namespace Beast.Semantics.Hatched;

/// <summary>
/// Writes the modules of a sound program as they are after compile time. Each instance of a generic becomes a declaration of its own.
/// A function's compile-time arguments stand as constant-value parameters, so that its calls read as before.
/// </summary>
internal sealed class HatchedProgram(Compilation compilation, QueryContext db, ProgramCheck check)
{
    private readonly HashSet<Entity> _used = [.. check.Instances];

    public string Write() => string.Join('\n', check.Modules.Select(module =>
    {
        var name = ModuleName(
                    SeparatedList(
                        module.Declaration.Name.Split('.').Select(part => IdentifierName(ParseToken(part))),
                        module.Declaration.Name.Where(c => c == '.').Select(_ => Token(SyntaxKind.DotToken))));
        return CompilationUnit(MembersOf(module.Declaration.In(null)))
                    .WithModule(ModuleDirective(name))
                    .NormalizeWhitespace()
                    .ToFullString();
    }));

    /// <summary>Its own decorators and those of its groups, without those that compile time has used up.</summary>
    private static SyntaxList<DecoratorSyntax> DecoratorsOf(Entity entity, DeclarationSyntax written) =>
        [
            .. SymbolFactory
                .BuiltInDecoratorsIn(entity.Declaration.Modifiers & ~(Modifiers.AutoCtime | Modifiers.NoScope | Modifiers.NoWarning))
                .Select(applied =>
                    written.Decorators.FirstOrDefault(own => own.Identifier.Text == applied.Name)?.WithoutTrivia()
                    ?? Decorator(Identifier(applied.Name))),
        ];

    private SyntaxList<DeclarationSyntax> MembersOf(Entity container) => StackGuard.IsLow
        ? StackGuard.Continue(container, MembersOf)
        : [.. db.MembersOf(container).SelectMany(InstancesOf).Select(Hatch).OfType<DeclarationSyntax>()];

    private IEnumerable<Entity> InstancesOf(Entity member) => member.Declaration.GenericCount == 0
        ? [member]
        : compilation.Index.InstancesOf(member, db.CancellationToken).Where(instance => !SymbolFactory.LacksArguments(instance));

    private DeclarationSyntax? Hatch(Entity entity)
    {
        db.CancellationToken.ThrowIfCancellationRequested();
        if (db.SyntaxOf(entity.Declaration, out var part) is not DeclarationSyntax written
            || entity.Kind
                is DeclarationKind.ClassParameter
                    or DeclarationKind.EnumMember
                    or DeclarationKind.Decorator
                    or > DeclarationKind.Import)
            return null;
        if (entity.Kind == DeclarationKind.Function
            && (entity.Has(Modifiers.Ctime) || (entity.IsInstance && !_used.Contains(entity)) || db.TakesCtimeOnlyValues(entity)))
            return null;

        var hatcher = StatementHatcher.For(compilation, entity);
        var decorators = DecoratorsOf(entity, written);
        return written switch
        {
            FunctionDeclarationSyntax function => ((FunctionDeclarationSyntax)hatcher.Visit(function)!)
                .WithDecorators(decorators)
                .WithConstraint(null)
                .WithReturnType(TypeOf(function.ReturnType, db.ResultOf(entity), hatcher))
                .WithParameterList(ParametersOf(entity, function.ParameterList, hatcher)),
            ClassDeclarationSyntax type when !db.IsCtimeOnly(entity.AsType) => ClassDeclaration(
                    ParseToken(ValueSyntax.OwnNameOf(entity.AsType)),
                    MembersOf(entity))
                .WithDecorators(decorators)
                .WithKeyword(hatcher.VisitToken(type.Keyword))
                .WithBaseList((BaseListSyntax?)hatcher.Visit(type.BaseList)),
            ClassDeclarationSyntax => null,
            EnumDeclarationSyntax type => Enum(entity, type, hatcher).WithDecorators(decorators),
            EnumSetDeclarationSyntax sets => EnumSetDeclaration(Identifier("Set"), [(EnumMemberSyntax)hatcher.Visit(sets.Values[part])!]),
            VariableDeclarationSyntax variables => Variable(entity, variables, variables.Variables[part], hatcher)
                ?.WithDecorators(decorators),
            _ => (DeclarationSyntax)hatcher.Visit(written)!,
        };
    }

    /// <summary>A type as it is written, unless that depends on something.</summary>
    private static ExpressionSyntax TypeOf(ExpressionSyntax written, BeastType type, StatementHatcher hatcher) =>
        GenericParameters.IsAuto(written) && ValueSyntax.HasName(type) ? ValueSyntax.Of(type) : (ExpressionSyntax)hatcher.Visit(written)!;

    private ParameterListSyntax ParametersOf(Entity entity, ParameterListSyntax written, StatementHatcher hatcher) => ParameterList(
    [
        .. db.SignatureOf(entity).Parameters.GroupBy(parameter => parameter.Position).SelectMany(group => group.Select((parameter, index) =>
        {
            var own = written.Parameters[parameter.Position];
            if (!parameter.IsRuntime)
                return Parameter(ValueSyntax.Of(compilation, parameter.Type, parameter.Value!, isTypeExpected: false));
            var hatched = ((ParameterSyntax)hatcher.Visit(own)!)
                                .WithType(TypeOf(own.Type, parameter.Type.AsMutable(parameter.IsMutable), hatcher))
                                .WithDecorators(parameter.IsNotNull ? [Decorator(Identifier("notNull"))] : []);
            return parameter.IsInPack
                                ? hatched
                                    .WithIdentifier(ParseToken(ExpressionHatcher.ElementName(parameter.Name, index)))
                                    .WithEllipsisToken(default)
                                : hatched;
        })),
    ]);

    private EnumDeclarationSyntax Enum(Entity entity, EnumDeclarationSyntax written, StatementHatcher hatcher)
    {
        var shape = db.EnumOf(entity.AsType);
        var values = shape.Members.Select(member =>
            EnumMember(ParseToken(member.Name!))
                .WithInitializer(EqualsValueClause(ValueSyntax.Of(compilation, shape.Underlying, member, isTypeExpected: true))));
        var members = MembersOf(entity);
        return EnumDeclaration(hatcher.VisitToken(written.Identifier), [.. values], members)
            .WithBaseList((BaseListSyntax?)hatcher.Visit(written.BaseList))
            .WithSemicolonToken(members.Any() ? Token(SyntaxKind.SemicolonToken) : default);
    }

    /// <summary>
    /// A compile-time variable is left only if it is data that run-time code may refer to; other values stand where they are used.
    /// </summary>
    private VariableDeclarationSyntax? Variable(
        Entity entity,
        VariableDeclarationSyntax written,
        VariableDeclaratorSyntax declarator,
        StatementHatcher hatcher)
    {
        var shape = db.VariableOf(entity);
        if (!shape.IsCtime || !ValueSyntax.HasName(shape.Type))
            return VariableDeclaration(
                TypeOf(written.Type, shape.Type.AsMutable(shape.IsMutable), hatcher),
                [(VariableDeclaratorSyntax)hatcher.Visit(declarator)!]);
        return db.ConstantOf(entity) is Image image && !db.IsCtimeOnly(shape.Type)
            ? VariableDeclaration(
                ValueSyntax.Of(shape.Type),
                [
                    VariableDeclarator(hatcher.VisitToken(declarator.Identifier))
                        .WithInitializer(EqualsValueClause(ValueSyntax.Of(compilation, shape.Type, image, isTypeExpected: true))),
                ])
            : null;
    }
}

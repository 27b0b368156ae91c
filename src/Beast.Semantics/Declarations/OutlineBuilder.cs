namespace Beast.Semantics.Declarations;

/// <summary>Lists the declarations of a module from its syntax alone.</summary>
internal sealed class OutlineBuilder
{
    /// <summary>Names for declarations that have none, which no lookup can ask for.</summary>
    public const string ImportName = "<import>", GroupName = "<group>";

    private readonly ModuleOutline _outline;
    private readonly bool _isLibrary;

    private OutlineBuilder(Declaration module, int expectedCount) =>
        (_outline, _isLibrary) = (new ModuleOutline(module, expectedCount), module.IsLibrary);

    public static ModuleOutline Build(Declaration module, GreenNode root)
    {
        var expectedCount = 0;
        foreach (var member in SyntaxPath.MembersOf(root))
            expectedCount += 1 + SyntaxPath.MembersOf(member).Length;
        var builder = new OutlineBuilder(module, expectedCount);
        builder.AddMembers(root, SyntaxPath.Root, module, null);
        return builder._outline;
    }

    private void AddMembers(GreenNode container, SyntaxPath path, Declaration parent, Declaration? outerGroup)
    {
        var (group, index) = (outerGroup, 0);
        foreach (var green in SyntaxPath.MembersOf(container))
        {
            // A copy without a parent, so that the tree does not keep it.
            var member = (DeclarationSyntax)green.CreateRed();
            var place = new Place(new SyntaxPath(path, index++), parent, group, BuiltInDecorators.Of(member.Decorators, _isLibrary));
            if (member is not DecoratorLabelSyntax)
                AddMember(member, place);
            else if (container is GreenCompilationUnit)
                Add(place with { Group = outerGroup }, DeclarationKind.Group, GroupName);
            else
                group = Add(place with { Group = outerGroup }, DeclarationKind.Group, GroupName);
        }
    }

    private void AddMember(DeclarationSyntax syntax, Place place)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((builder: this, syntax, place), static s => s.builder.AddMember(s.syntax, s.place));
            return;
        }
        switch (syntax)
        {
            case FunctionDeclarationSyntax function:
                AddFunction(function, place);
                break;
            case VariableDeclarationSyntax variables:
                for (var i = 0; i < variables.Variables.Count; i++)
                {
                    var variable = variables.Variables[i];
                    var initialized = variable.Initializer is not null || variable.ArgumentList is not null;
                    Add(
                        place,
                        DeclarationKind.Variable,
                        variable.Identifier.Text,
                        initialized ? Modifiers.HasInitializer : Modifiers.None,
                        part: i);
                }
                break;
            case ClassDeclarationSyntax type:
                AddClass(type, place);
                break;
            case EnumDeclarationSyntax type:
                var declared = Add(place, DeclarationKind.Enum, type.Identifier.Text);
                AddValues(type.Values, new Place(place.Path, declared, null, Modifiers.None), DeclarationKind.EnumMember);
                AddMembers(type.Green, place.Path, declared, null);
                break;
            case EnumSetDeclarationSyntax sets:
                AddValues(sets.Values, place, DeclarationKind.EnumSet);
                break;
            case AliasDeclarationSyntax alias:
                Add(place, DeclarationKind.Alias, alias.Identifier.Text);
                break;
            case DecoratorDeclarationSyntax decorator:
                Add(
                    place,
                    DeclarationKind.Decorator,
                    decorator.Identifier.Text,
                    genericCount: decorator.ParameterList.Parameters.Count(IsNamed));
                break;
            case ImportDeclarationSyntax:
                Add(place, DeclarationKind.Import, ImportName);
                break;
            case DeclarationBlockSyntax block:
                AddMembers(
                    block.Green,
                    place.Path,
                    place.Parent,
                    block.Decorators.Count == 0 ? place.Group : Add(place, DeclarationKind.Group, GroupName));
                break;
            case ConditionalDeclarationSyntax conditional:
                var test = Add(
                    place with
                    {
                        Own = place.Own & ~(Modifiers.Ctime | Modifiers.NoScope),
                    },
                    DeclarationKind.Conditional,
                    GroupName);
                AddBranch(conditional.Declaration, new SyntaxPath(place.Path, 0), test);
                if (conditional.Else is { } otherwise)
                    AddBranch(
                        otherwise,
                        new SyntaxPath(place.Path, 1),
                        Add(place with { Group = test, Own = Modifiers.None }, DeclarationKind.Otherwise, GroupName));
                break;
        }
    }

    private void AddBranch(DeclarationSyntax syntax, SyntaxPath path, Declaration branch) =>
        AddMember(syntax, new Place(path, branch.Parent!, branch, BuiltInDecorators.Of(syntax.Decorators, _isLibrary)));

    private void AddFunction(FunctionDeclarationSyntax syntax, Place place)
    {
        var traits =
            (syntax.ExclamationToken.Kind != SyntaxKind.None ? Modifiers.Mutating : 0)
            | (syntax.Constraint is null ? 0 : Modifiers.Constrained);
        if (place.Parent.Kind == DeclarationKind.Class && place.Parent.Has(Modifiers.Ctime))
            traits |= Modifiers.Ctime;
        var isCtime = ((place.Inherited | place.Own | traits) & Modifiers.Ctime) != 0;
        var genericCount = 0;
        foreach (var parameter in syntax.ParameterList.Parameters)
        {
            if (GenericParameters.IsGeneric(parameter, isCtime))
                genericCount++;
            if (parameter.EllipsisToken.Kind != SyntaxKind.None)
                traits |= Modifiers.Variadic;
        }
        Add(place, DeclarationKind.Function, syntax.Identifier.Text, traits, genericCount);
    }

    private void AddClass(ClassDeclarationSyntax syntax, Place place)
    {
        var parameters = syntax.ParameterList?.Parameters ?? default;
        var traits =
            (syntax.Keyword.Kind == SyntaxKind.SingletonKeyword ? Modifiers.Singleton : 0)
            | (syntax.Constraint is null ? 0 : Modifiers.Constrained)
            | (syntax.BaseList is null ? 0 : Modifiers.HasBases);
        foreach (var member in SyntaxPath.MembersOf(syntax.Green))
        {
            if (member.Kind is SyntaxKind.ImportDeclaration or SyntaxKind.DeclarationBlock or SyntaxKind.ConditionalDeclaration)
                traits |= Modifiers.MayImport;
        }
        var type = Add(place, DeclarationKind.Class, syntax.Identifier.Text, traits, parameters.Count == 0 ? 0 : parameters.Count(IsNamed));
        var part = 0;
        foreach (var parameter in parameters)
        {
            if (IsNamed(parameter))
                Add(
                    new Place(place.Path, type, null, Modifiers.None),
                    DeclarationKind.ClassParameter,
                    parameter.Identifier.Text,
                    part: part++);
        }
        AddMembers(syntax.Green, place.Path, type, null);
    }

    private void AddValues(SeparatedSyntaxList<EnumMemberSyntax> values, Place place, DeclarationKind kind)
    {
        for (var i = 0; i < values.Count; i++)
            Add(place, kind, values[i].Identifier.Text, BuiltInDecorators.Of(values[i].Decorators, _isLibrary), part: i);
    }

    private Declaration Add(
        Place place,
        DeclarationKind kind,
        string name,
        Modifiers traits = Modifiers.None,
        int genericCount = 0,
        int part = 0)
    {
        // Where two access levels conflict, the inner one holds, so that the conflict is the only diagnostic.
        var inherited = (place.Own & Modifiers.Access) == 0 ? place.Inherited : place.Inherited & ~Modifiers.Access;
        var rank = _outline.CountNamed(place.Parent, name);
        var declaration = new Declaration(
            place.Parent,
            place.Group,
            kind,
            name,
            rank,
            inherited | place.Own | traits,
            genericCount,
            _isLibrary);
        _outline.Add(declaration, place.Path, part);
        return declaration;
    }

    private static bool IsNamed(ParameterSyntax parameter) => parameter.Identifier.Kind != SyntaxKind.None;

    private readonly record struct Place(SyntaxPath Path, Declaration Parent, Declaration? Group, Modifiers Own)
    {
        public Modifiers Inherited => Group?.Modifiers ?? Modifiers.None;
    }
}

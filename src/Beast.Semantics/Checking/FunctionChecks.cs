namespace Beast.Semantics.Checking;

/// <summary>Checks that a function is what its decorators say: an override, or a function that C can call or provide.</summary>
internal sealed class FunctionChecks(Binder binder)
{
    private readonly QueryContext _db = binder.Db;
    private readonly Entity _function = binder.Subject;

    public void Check()
    {
        if (_function.Declaration.IsStatic
            && (_function.IsConstructor || _function.IsDestructor || (_function.Has(Modifiers.Mutating) && !binder.Is2017)))
            ReportMissingInstance();
        else if (_function.Owner is null && _function.Has(Modifiers.Extern | Modifiers.Export))
            CheckForeign();
        else if (_function.Owner is not null && WhyInvalidOverride() is { } reason)
            binder.Error(Descriptors.InvalidOverride, 0, reason);
    }

    private void ReportMissingInstance()
    {
        var name = _function.Identifier + (_function.Has(Modifiers.Mutating) ? "!" : "");
        binder.Error(Descriptors.InvalidDeclaration, 0, $"'{name}' needs an instance, so it must be a member function that is not @static");
    }

    private string? WhyInvalidOverride()
    {
        var name = _function.Identifier;
        if (_function.Has(Modifiers.AnyVirtual) && !_function.IsVirtual())
        {
            var what =
                _function.Declaration.GenericCount > 0 ? "A generic function"
                : _function.IsConstructor ? "A constructor"
                : "A function without an object of a class";
            return $"{what} cannot be virtual";
        }
        if (!_function.HasThis || _function.IsDestructor || _function.IsConstructor || _db.SignatureOf(_function).IsFaulty)
            return null;
        var overridden = _db.OverriddenBy(_function).ToList();
        if (overridden.Count == 0)
        {
            return _function.Has(Modifiers.Override) && !_db.LayoutOf(_function.Owner!).IsFaulty && !Namesakes().Any(IsInDoubt)
                ? $"No base has a virtual '{Display.Signature(_db, _function)}' to override"
                : null;
        }
        if (overridden.Find(other => other.Has(Modifiers.Final)) is { } final)
            return $"'{final}' is @final, so it cannot be overridden";
        if (!_function.Has(Modifiers.Override))
            return IsInDoubt(_function) ? null : $"'{name}' overrides '{overridden[0]}', so it needs @override";
        return overridden.Find(other => _db.ResultShift(_function, other) is null) is { } different
            ? $"'{name}' returns {_db.ResultOf(_function)}, and '{different}', which it overrides, returns {_db.ResultOf(different)}"
            : null;
    }

    private IEnumerable<Entity> Namesakes() =>
        _db.BasesOf(_function.Owner!).SelectMany(step => _db.LookupMember(step.Type.Entity, _function.Identifier));

    private bool IsInDoubt(Entity member) =>
        member.Kind == DeclarationKind.Function
        && (_db.SignatureOf(member).IsFaulty
            || _db.MightHaveModifier(member)
            || (member.Has(Modifiers.AnyVirtual) && !member.IsVirtual() && !member.IsInstance));

    private void CheckForeign()
    {
        var kind = _function.Has(Modifiers.Extern) ? "@extern" : "@export";
        if (_function.Declaration.GenericCount > 0)
        {
            binder.Error(Descriptors.InvalidDeclaration, 0, $"An {kind} function cannot be generic");
            return;
        }
        var types = _db.SignatureOf(_function)
            .Parameters.Select(parameter => (parameter.At, Type: parameter.IsRuntime ? parameter.Type : PrimitiveType.Type))
            .Append((At: 0, Type: _db.ResultOf(_function)));
        foreach (var (at, type) in types.Where(entry => !IsPlain(entry.Type)))
            binder.Error(
                Descriptors.InvalidDeclaration,
                at,
                $"An {kind} function takes and returns only numbers, Bool, pointers, references and plain classes, and {type} is none of these");
    }

    private bool IsPlain(BeastType type) => !_db.IsCtimeOnly(type) && _db.IsTrivial(type) && !type.IsLibraryClass(LibraryClass.Slice);
}

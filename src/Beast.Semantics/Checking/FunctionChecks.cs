namespace Beast.Semantics.Checking;

/// <summary>Checks that a function is what its decorators say: an override, or a function that C can call or provide.</summary>
internal sealed class FunctionChecks(Binder binder)
{
    private readonly QueryContext db = binder.Db;
    private readonly Entity function = binder.Subject;

    public void Check()
    {
        if (function.Declaration.IsStatic && (function.IsConstructor || function.IsDestructor || (function.Has(Modifiers.Mutating) && !binder.Is2017)))
            binder.Error(Descriptors.InvalidDeclaration, 0, $"'{function.Identifier}{(function.Has(Modifiers.Mutating) ? "!" : "")}' needs an instance, so it must be a member function that is not @static");
        else if (function.Has(Modifiers.Extern | Modifiers.Export))
            CheckForeign();
        else if (function.Owner is not null && WhyInvalidOverride() is { } reason)
            binder.Error(Descriptors.InvalidOverride, 0, reason);
    }

    private string? WhyInvalidOverride()
    {
        var name = function.Identifier;
        if (function.Has(Modifiers.AnyVirtual) && !function.IsVirtual())
        {
            var what = function.Declaration.GenericCount > 0 ? "A generic function" : function.IsConstructor ? "A constructor" : "A function without an object of a class";
            return $"{what} cannot be virtual";
        }
        if (!function.HasThis || function.IsDestructor || function.IsConstructor || db.SignatureOf(function).IsFaulty)
            return null;
        var overridden = db.OverriddenBy(function).ToList();
        if (overridden.Count == 0)
        {
            return function.Has(Modifiers.Override) && !db.LayoutOf(function.Owner!).IsFaulty
                ? $"No base has a virtual '{Display.Signature(db, function)}' to override"
                : null;
        }
        if (overridden.Find(other => other.Has(Modifiers.Final)) is { } final)
            return $"'{final}' is @final, so it cannot be overridden";
        if (!function.Has(Modifiers.Override))
            return $"'{name}' overrides '{overridden[0]}', so it needs @override";
        var result = db.ResultOf(function);
        return overridden.Find(other => db.ResultOf(other) is var wanted && !CanReplace(result, wanted)) is { } different
            ? $"'{name}' returns {result}, and '{different}', which it overrides, returns {db.ResultOf(different)}"
            : null;
    }

    /// <summary>An override may return a reference to a derived class, if the same address is a reference to the base.</summary>
    private bool CanReplace(BeastType result, BeastType wanted) => result == wanted || result.IsError || wanted.IsError
        || (result is ReferenceType given && wanted is ReferenceType promised && (given.IsMutable || !promised.IsMutable)
            && db.PathToBase(given.Referent, promised.Referent)?.All(db.KeepsAddress) == true);

    private void CheckForeign()
    {
        var kind = function.Has(Modifiers.Extern) ? "@extern" : "@export";
        if (function.Declaration.GenericCount > 0)
        {
            binder.Error(Descriptors.InvalidDeclaration, 0, $"An {kind} function cannot be generic");
            return;
        }
        var types = db.SignatureOf(function).Parameters.Select(parameter => (parameter.At, Type: parameter.IsRuntime ? parameter.Type : PrimitiveType.Type)).Append((At: 0, Type: db.ResultOf(function)));
        foreach (var (at, type) in types.Where(entry => !IsPlain(entry.Type)))
            binder.Error(Descriptors.InvalidDeclaration, at, $"An {kind} function takes and returns only numbers, Bool, pointers, references and plain classes, and {type} is none of these");
        if (function.Has(Modifiers.Export) && db.LookupMember(function.Declaration.Module.In(null), function.Identifier).First(other => other.Has(Modifiers.Export)) != function)
            binder.Error(Descriptors.DuplicateDeclaration, 0, $"C has no overloads, and another '{function.Identifier}' is exported already");
    }

    private bool IsPlain(BeastType type) => !db.IsCtimeOnly(type) && db.IsTrivial(type) && !type.IsLibraryClass(LibraryClass.Slice);
}

namespace Beast.Semantics.Binding;

/// <summary>Decides what the code may reach and what it may change.</summary>
internal readonly struct Access(Binder binder)
{
    /// <summary>Reports a member that the code may not use, and tells whether it may.</summary>
    public bool Check(Entity member, int at)
    {
        if (Allows(member))
            return true;
        var (level, scope) = member.Has(Modifiers.Internal)
            ? ("internal", $"the package '{member.ModuleName.Split('.')[0]}'")
            : (member.Has(Modifiers.Private) || !member.Has(Modifiers.Protected) ? "private" : "protected",
                member.Owner is null ? $"the module '{member.ModuleName}'" : $"'{member.Owner}'");
        binder.Error(at, new Problem(Descriptors.InaccessibleSymbol, binder.Site(at), $"'{member.Identifier}' is {level} to {scope}")
        {
            Notes = member.IsLibrary ? [] : [new Note("it is declared here", member.Declaration.Site)],
        });
        return false;
    }

    /// <summary>Reports a destructor that the code would run, and may not.</summary>
    public void CheckDestructor(BeastType type, int at)
    {
        if (type is NamedType { IsClass: true, IsLibrary: false }
            && !binder.Subject.IsLibrary
            && binder.Db.DestructorOf(type) is { } destructor)
            Check(destructor, at);
    }

    public bool Allows(Entity member)
    {
        if (!member.Has(Modifiers.Restricted))
            return true;
        var (declaration, here) = (member.Declaration, binder.Context.Declaration);
        // Generic code of the library reaches a user's members only because it was asked to, by reflection.
        var allowed =
            member.Has(Modifiers.Internal) ? Lookups.SharePackage(declaration, here) || here.IsLibrary
            : member.Owner is null ? declaration.Module == here.Module
            : IsWithin(declaration.Parent!)
                || (member.Has(Modifiers.Protected) && IsWithinHeirOf(member.Owner))
                || (here.IsLibrary && declaration.IsField && !member.IsLibrary);
        return allowed || (member.Has(Modifiers.Friend) && IsFriendOf(member));
    }

    /// <summary>The first step to a base that the code may not take, or null.</summary>
    public BaseClass? FirstHidden(Seq<BaseClass> path)
    {
        foreach (var step in path)
        {
            if ((step.Modifiers & (Modifiers.Private | Modifiers.Protected)) != 0 && !IsWithin(step.Derived.Declaration)
                && ((step.Modifiers & Modifiers.Private) != 0 || !IsWithinHeirOf(step.Derived)))
                return step;
        }
        return null;
    }

    /// <summary>Whether the code may change the fields of that class which have no <c>!</c>.</summary>
    public bool IsBuilding(BeastType type) =>
        binder.Subject is var function && function.Owner == type && function.HasThis
        && (function.IsConstructor || function.IsDestructor || function.Identifier == Names.Assign || function.Role == Role.Initializer);

    /// <summary>Gives the place if the code may change it, and otherwise reports why not.</summary>
    public Expr RequireMutable(Expr place, int at, string action = "change")
    {
        if (place.IsError)
            return place;
        if ((binder.Stage == Stage.Runtime && IsHatched(place)) || (binder.Is2017 && !place.IsMutable))
            return ReportProtected(at);
        return place.IsMutable ? place : ReportConstant(place, at, action);
    }

    public BoundError ReportProtected(int at) =>
        binder.Error(
            Descriptors.ProtectedMemory,
            at,
            "Run-time code cannot change compile-time data; make the change a statement of its own"
                + (binder.Is2017 ? ", with @ctime before it" : ""));

    public BoundError ReportConstant(Expr place, int at, string action) => binder.Error(at, Constness.Explain(binder, place, at, action));

    /// <summary>Whether a place is compile-time data that would be mutable but for being seen from run-time code.</summary>
    public bool IsHatched(Expr place) => place.Root() switch
    {
        BoundCtimeVariable variable => variable.IsProtected || binder.Is2017,
        BoundConstant constant => constant.IsVariable && binder.Is2017,
        BoundDereference { Pointer.Type: ReferenceType { IsMutable: true } } through => IsStoredInCtimeData(through.Pointer),
        _ => false,
    };

    public static bool IsStoredInCtimeData(Expr reference)
    {
        while (reference.Root() is BoundDereference through)
            reference = through.Pointer;
        return reference.Root() is BoundCtimeVariable or BoundConstant { Value: Image };
    }

    private bool IsWithin(Declaration container)
    {
        for (var here = binder.Context.Declaration; here is not null; here = here.Parent)
        {
            if (here == container)
                return true;
        }
        return false;
    }

    private bool IsWithinHeirOf(BeastType ancestor)
    {
        for (var type = binder.Context.Owner as NamedType; type is not null; type = type.Entity.Owner as NamedType)
        {
            if (binder.Db.DerivesFrom(type, ancestor))
                return true;
        }
        return false;
    }

    private bool IsFriendOf(Entity member)
    {
        var decorations = binder.Db.DecorationsOf(member);
        foreach (var friend in decorations.Friends)
        {
            if (IsWithin(friend))
                return true;
        }
        return decorations.IsFaulty && !member.IsInstance;
    }
}

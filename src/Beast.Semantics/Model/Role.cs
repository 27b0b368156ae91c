namespace Beast.Semantics.Model;

/// <summary>What an entity is to its declaration.</summary>
internal enum Role
{
    /// <summary>The declared thing itself.</summary>
    Declared,
    DefaultConstructor,
    FieldConstructor,
    CopyConstructor,
    /// <summary>Passes its arguments to the base's constructor, which is its target.</summary>
    InheritedConstructor,
    Assignment,
    Destructor,
    /// <summary>The function that constructs a static variable or a field.</summary>
    Initializer,
    /// <summary>Calls its target with the first <see cref="Entity.Index"/> arguments and the defaults of the others.</summary>
    Defaults,
    /// <summary>Serves the slot of its declaration: moves <c>this</c> by <see cref="Entity.Index"/> bytes and calls its target.</summary>
    VirtualThunk,
    /// <summary>Fills the slot of its target, which has no body, while a base is constructed or destroyed.</summary>
    Abstract,
    /// <summary>The call operator of a closure.</summary>
    Lambda,
    StaticLocal,

    /// <summary>A local as a symbol. Its type stands where a member has its owner, and its user decorators as its arguments.</summary>
    Local,
    Parameter,
    /// <summary>Static data or a function that the lowering made up, told apart by its label.</summary>
    Generated,
}

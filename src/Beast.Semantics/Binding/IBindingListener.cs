namespace Beast.Semantics.Binding;

/// <summary>Hears the binder's work as it happens. A node is heard once for each time that it is bound.</summary>
internal interface IBindingListener
{
    /// <summary>The meaning of an expression; a later call for the same node in one round refines it.</summary>
    void Bound(int at, Expr meaning);

    /// <summary>What an expression was converted to where it is used.</summary>
    void Converted(Expr source, Expr converted, Rank rank);

    /// <summary>The entities that a name stood for before any was chosen.</summary>
    void Named(int at, Seq<Entity> entities);

    void Named(int at, LocalName local);

    /// <summary>The function that a call, an operator or a construction resolved to.</summary>
    void Chosen(int at, Entity function);

    void Declared(LocalName local);

    /// <summary>The type in which a <c>:name</c> was looked up.</summary>
    void Expected(int at, BeastType type);

    /// <summary>A statement is about to be bound, with the binder's scope and compile-time variables as they are at its line.</summary>
    void Entering(SyntaxNode syntax, Binder binder);

    /// <summary>The end of a block has been reached, and its variables are still in scope.</summary>
    void Leaving(SyntaxNode syntax, Binder binder);

    /// <summary>A round of a loop that is bound anew for each begins or ends.</summary>
    void Round(int loopAt, bool begins);
}

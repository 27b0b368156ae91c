namespace Beast.Semantics.Declarations;

/// <summary>The way from a root to a declaration, by the index of a member or branch at each level.</summary>
internal sealed class SyntaxPath(SyntaxPath? parent, int index)
{
    public static readonly SyntaxPath Root = new(null, 0);

    private readonly SyntaxPath? _parent = parent;
    private readonly int _index = index;

    public static SyntaxList<DeclarationSyntax> MembersOf(SyntaxNode container) => container switch
    {
        CompilationUnitSyntax unit => unit.Members,
        ClassDeclarationSyntax type => type.Members,
        EnumDeclarationSyntax type => type.Members,
        DeclarationBlockSyntax block => block.Members,
        _ => default,
    };

    public static GreenNode[] MembersOf(GreenNode container) => (container switch
    {
        GreenCompilationUnit unit => unit.Members,
        GreenClassDeclaration type => type.Members,
        GreenEnumDeclaration type => type.Members,
        GreenDeclarationBlock block => block.Members,
        _ => null,
    })?.Items ?? [];

    /// <summary>The node in its file, which keeps it and all on the way for as long as the tree lives.</summary>
    public SyntaxNode Follow(SyntaxNode root) => Follow(root, static (container, index) => container
                is ConditionalDeclarationSyntax conditional
                ? index == 0
                    ? conditional.Declaration
                    : conditional.Else!
                : MembersOf(container)[index]);

    public GreenNode Follow(GreenNode root) => Follow(root, static (container, index) => container
                is GreenConditionalDeclaration conditional
                ? index == 0
                    ? conditional.Declaration
                    : conditional.Else!
                : MembersOf(container)[index]);

    private TNode Follow<TNode>(TNode root, Func<TNode, int, TNode> step)
        where TNode : class
    {
        if (_parent?._parent?._parent is not null && StackGuard.IsLow)
            return StackGuard.Continue((path: this, root, step), static s => s.path.Follow(s.root, s.step));
        return _parent is null ? root : step(_parent.Follow(root, step), _index);
    }
}

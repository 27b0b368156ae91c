namespace Beast.Semantics.Declarations;

/// <summary>The way from a root to a declaration, by the index of a member or branch at each level.</summary>
internal sealed class SyntaxPath(SyntaxPath? parent, int index)
{
    public static readonly SyntaxPath Root = new(null, 0);

    private readonly SyntaxPath? _parent = parent;
    private readonly int _index = index;
    private readonly int _length = parent is null ? 0 : parent._length + 1;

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
    public SyntaxNode Follow(SyntaxNode root) => Follow(root, static (container, index) => container switch
    {
        ConditionalDeclarationSyntax conditional => index == 0 ? conditional.Declaration : conditional.Else!,
        _ => MembersOf(container)[index],
    });

    public GreenNode Follow(GreenNode root) => Follow(root, static (container, index) => container switch
    {
        GreenConditionalDeclaration conditional => index == 0 ? conditional.Declaration : conditional.Else!,
        _ => MembersOf(container)[index],
    });

    private TNode Follow<TNode>(TNode node, Func<TNode, int, TNode> step)
    {
        var indices = _length <= 16 ? stackalloc int[_length] : new int[_length];
        for (var path = this; path._parent is not null; path = path._parent)
            indices[path._length - 1] = path._index;
        foreach (var next in indices)
            node = step(node, next);
        return node;
    }
}

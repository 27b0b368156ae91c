namespace Beast.Tools.Tests.Semantics;

public sealed class SymbolTests
{
    private const string Text = """
        decorator column( String name, Int width = 10 );
        enum Side { left, right }
        alias Number = Int64;
        class Base { @virtual Int area() = 0; }
        /// A box.
        class Crate : Base {
            @private @column( "w" ) Int! width;
            @override Int area() = width;
            Void grow!( Int by, Side.left ) { width += by; }
        }
        class Pair( Type T ) { T first; Int count; }
        Int64 pick( auto value, @ctime Int n, Bool flags ... ) { Crate!? crate = null; return n; }
        Pair( Number ) pair;
        """;

    private readonly Source _source = new(Text);

    [Theory]
    [InlineData("decorator ¦column", SymbolKind.Decorator, "main", "decorator column( String name, Int32 width )")]
    [InlineData("¦right", SymbolKind.EnumMember, "Side", "Side.right")]
    [InlineData("( ¦Number )", SymbolKind.Alias, "main", "alias Number = Int64")]
    [InlineData("= ¦width", SymbolKind.Field, "Crate", "Int32! Crate.width")]
    [InlineData("¦grow", SymbolKind.Function, "Crate", "Void Crate.grow!( Int32 by, Side.left )")]
    [InlineData("+= ¦by", SymbolKind.Parameter, "grow", "Int32 by")]
    [InlineData("¦pick", SymbolKind.Function, "main", "Int64 pick( auto value, @ctime Int32 n, Bool flags ... )")]
    [InlineData("¦crate", SymbolKind.Local, "pick", "Crate!? crate")]
    [InlineData("¦first", SymbolKind.Field, "Pair", "Int64 Pair(Int64).first")]
    [InlineData("¦T first", SymbolKind.Parameter, "Pair", "Type T")]
    [InlineData("¦pair;", SymbolKind.Field, "main", "Pair(Int64) pair")]
    public void ASymbolDescribesItself(string place, SymbolKind kind, string container, string display)
    {
        var symbol = _source.Symbol(place);
        Assert.Equal((kind, container, display), (symbol.Kind, symbol.ContainingSymbol!.Name, symbol.ToDisplayString()));
        Assert.Equal(symbol.Name, Text.Substring(symbol.Locations[0].SourceSpan.Start, symbol.Locations[0].SourceSpan.Length));
    }

    [Fact]
    public void AClassHasMembersBasesLayoutAndDecorators()
    {
        var crate = (ITypeSymbol)_source.Symbol("class ¦Crate");
        var (width, area) = (crate.GetMembers()[0], (IFunctionSymbol)crate.GetMembers()[1]);

        Assert.Equal(("A box.", 16, "Base"), (crate.GetDocumentation(), crate.Size, crate.BaseTypes.Single().Name));
        Assert.Equal(crate.BaseTypes[0].GetMembers()[0], area.OverriddenFunctions.Single());
        Assert.Equal((Accessibility.Private, false), (width.DeclaredAccessibility, width.IsStatic));
        Assert.Equal(
            ["private ", "column \"w\", 10"],
            width.GetDecorators().Select(applied => $"{applied.Name} {string.Join(", ", applied.Arguments)}"));
        Assert.Equal("type", new Kinds().Visit(((IAliasSymbol)_source.Symbol("alias ¦Number")).Targets.Single()));
    }

    [Fact]
    public void SymbolsAreRecognisedInALaterSnapshot()
    {
        var later = new Source(Text.Replace("enum", "Int added;\nenum").Replace("{ Crate!?", "{ print( 1 ); Crate!?"));
        Assert.All(["class ¦Crate", "¦grow", "= ¦width", "+= ¦by", "¦crate"], place =>
            Assert.Equal(_source.Symbol(place), later.Symbol(place)));
        Assert.NotEqual(_source.Symbol("Int ¦area() = 0"), _source.Symbol("Int ¦area() = w"));
    }

    [Fact]
    public void TheCompilationListsModulesNamesAndItsEntryPoint()
    {
        var tree = SyntaxTree.ParseText("import std.math; class C { Int go; } Void go() { import lib; } Void main() { }", "main.be");
        var compilation = Compilation.Create("test", [tree], new CompilationOptions { ModuleResolver = new Everything() });

        Assert.Equal(["main", "lib"], compilation.Modules.Select(module => module.Name));
        Assert.Equal([SymbolKind.Field, SymbolKind.Function], compilation.GetSymbolsWithName("go").Select(symbol => symbol.Kind));
        Assert.Equal("Void main()", compilation.GetEntryPoint()!.ToDisplayString());
    }

    private sealed class Kinds : SymbolVisitor<string>
    {
        public override string VisitType(ITypeSymbol symbol) => "type";
    }

    private sealed class Everything : ModuleResolver
    {
        public override SyntaxTree Resolve(string moduleName, CancellationToken cancellationToken) =>
            SyntaxTree.ParseText("", $"{moduleName}.be", cancellationToken);
    }
}

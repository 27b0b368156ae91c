using Beast.Ir;

namespace Beast.Tools.Tests.Semantics;

public sealed class MisuseTests
{
    private readonly Source _source = new("@ctime Int k = 1; Int twice( auto x ) = x * 2; Int f() = twice( 1 );");
    private readonly Source _other = new("class Other { Int a; } @ctime Int j = 2;");

    [Fact]
    public void ATreeMustBeAFileOfTheCompilation()
    {
        var lone = SyntaxFactory.ParseExpression("1").SyntaxTree;
        Assert.Throws<ArgumentException>("syntaxTree", () => _source.Compilation.GetDiagnostics(_other.Model.SyntaxTree));
        Assert.Throws<ArgumentException>("syntaxTree", () => _source.Compilation.GetSemanticModel(lone));
        Assert.Throws<ArgumentException>("syntaxTrees", () => Compilation.Create("test", [lone]));
    }

    [Fact]
    public void ASymbolMustBeDeclaredInTheCompilation()
    {
        var (type, constant) = (_other.Symbol("¦Other"), _other.Symbol("¦j ="));
        Assert.Throws<ArgumentException>("container", () => _source.Model.LookupSymbols(0, type));
        Assert.Throws<ArgumentException>("variable", () => _source.Model.GetCompileTimeValue(constant, 0));
        Assert.Throws<ArgumentException>("generic", () => _source.Compilation.GetInstances(type));
        Assert.Throws<ArgumentException>("symbol", () => SymbolFinder.FindReferences(_source.Compilation, type));
    }

    [Theory]
    [InlineData("Int ¦twice")]
    [InlineData("Int ¦f")]
    public void OnlyAnInstanceHasAModel(string excerpt) =>
        Assert.Throws<ArgumentException>("instance", () => _source.Model.WithInstance(_source.Symbol(excerpt)));

    [Theory]
    [InlineData(-1)]
    [InlineData(1000)]
    public void APositionMustBeInTheText(int position)
    {
        Action[] questions =
        [
            () => _source.Model.LookupSymbols(position),
            () => _source.Model.GetCompileTimeValue(_source.Symbol("¦k ="), position),
            () => QuickInfoService.GetQuickInfo(_source.Model, position),
            () => SignatureHelpService.GetSignatureHelp(_source.Model, position),
            () => CompletionService.GetCompletions(_source.Model, position),
        ];
        Assert.All(questions, ask => Assert.Equal(position, Assert.Throws<ArgumentOutOfRangeException>(nameof(position), ask).ActualValue));
    }

    [Fact]
    public void OptionsAreCheckedWhenTheyAreGiven()
    {
        CompilationOptions[] faulty = [new() { Flags = default }, new() { SourceDirectories = [null!] }, new() { MaxRecursion = -1 }];
        Assert.All(faulty, options => Assert.Throws<ArgumentException>(() => Compilation.Create("test", [], options)));
        Assert.All(faulty, options => Assert.Throws<ArgumentException>(() => _source.Compilation.WithOptions(options)));
    }

    [Fact]
    public void AnEmitterMustGiveAnArray() => Assert.Throws<InvalidOperationException>(() => _source.Compilation.Emit(new Forgetful()));

    private sealed class Forgetful : Emitter
    {
        public override ImmutableArray<EmittedFile> Emit(IrProgram program, CancellationToken cancellationToken = default) => default;
    }
}

using Beast.Analyzers.Testing;

namespace Beast.Tools.Tests.Analyzers;

/// <summary>Each row has source with the spans that a rule reports, and what its fixes make of it, if anything.</summary>
public sealed class RuleTests
{
    [Theory]
    [InlineData("class [|bad_name|] { }\nbad_name make() = bad_name();", "class BadName { }\nBadName make() = BadName();")]
    [InlineData(
        "Int [|MAX_SIZE|] = 1;\nInt f( Int [|HTTPCode|] ) = HTTPCode + MAX_SIZE;",
        "Int maxSize = 1;\nInt f( Int httpCode ) = httpCode + maxSize;")]
    [InlineData(
        "class Count { }\nInt f() { Int [|Count|] = 1; return Count; }",
        "class Count { }\nInt f() { Int count = 1; return count; }")]
    [InlineData("Int [|Go|]() = 1;\nInt [|Go|]( Int n ) = n + Go();", "Int go() = 1;\nInt go( Int n ) = n + go();")]
    [InlineData(
        "class A { @virtual Int [|Go|]() = 1; }\nclass B : A { @override Int Go() = 2; }",
        "class A { @virtual Int go() = 1; }\nclass B : A { @override Int go() = 2; }")]
    [InlineData("enum Side { [|Left|] }\nSide a = :Left, b = Side.Left;", "enum Side { left }\nSide a = :left, b = Side.left;")]
    [InlineData("enum Color { [|colorRed|], [|color_blue|], colorless }", "enum Color { red, blue, colorless }")]
    [InlineData("decorator [|Tag|]();\n@Tag Int a;", "decorator tag();\n@tag Int a;")]
    [InlineData(
        "Void f() { auto [|t|] = Int; t n; }\nclass Box2( Type [|item|] ) { item value; }\nBox2( Int ) b;",
        "Void f() { auto T = Int; T n; }\nclass Box2( Type Item ) { Item value; }\nBox2( Int ) b;")]
    [InlineData(
        "class Pizza_Cheese { Int _size, grams_net; }\n@extern Int32 SDL_Init( Int32 flags );\nVoid f( auto T ) { auto U = Int; }",
        null)]
    [InlineData("enum Side { [|Left|] }\nVoid f() { writeln( Side.Left ); }", null)]
    [InlineData("class C { Int [|Size2|]; }\nIndex n = C.#fields.length;", null)]
    [InlineData("Int [|Total|] = 1, total = 2;\nInt [|MAX|], [|Max|];\nInt [|If|];", null)]
    [InlineData("Int [|Value|] = 1;\nVoid f() { @ctime if( false ) print( Value ); }", null)]
    public void Naming(string marked, string? expected) => Verify("typeNaming", marked, expected);

    [Theory]
    [InlineData(
        "Void f() {\n\tInt [|a|] = 1;\n\tInt [|b|] = g();\n\tInt _c;\n}\nInt g() = 1;",
        "Void f() {\n\tInt b = g();\n\tInt _c;\n}\nInt g() = 1;")]
    [InlineData("class Guard { Void #dtor() { print( 1 ); } }\nVoid f() { Guard guard; String [|text|]; }", null)]
    [InlineData("Int f() { @noscope { Int a = 1; } return a; }", null)]
    [InlineData("Int f( Int a, Int [|b|], Int _c ) = a;\nclass C { @virtual Void g( Int n ) { } }\na.#type h( auto a ) = 0;", null)]
    [InlineData(
        "Int f( Int n ) { Int[|!|] a = n; Int! b = n; b++; return a + b; }",
        "Int f( Int n ) { Int a = n; Int! b = n; b++; return a + b; }")]
    [InlineData(
        "Void set( Int!? r ) { r = 1; }\nVoid f() { Int! a; set( a ); Int! b; Int!? r := b; r = 1; Int! c; auto s := c; s = 1; }",
        null)]
    [InlineData(
        "class C { Int! n; Int get() = n; Void add!() { n++; } }\nInt f() { C[|!|] a; C! b; b.add(); return a.get() + a.n; }",
        "class C { Int! n; Int get() = n; Void add!() { n++; } }\nInt f() { C a; C! b; b.add(); return a.get() + a.n; }")]
    [InlineData(
        "class N { Int! v; }\nN? f() { N!? a = [|new N()|]; a.v = 1; N!? b = new N(); delete b; N!? c = new N(); return c; }",
        null)]
    [InlineData("Index f( [|Int[]|] xs, Int[]? ys, String s ) = xs.length + ys.length + s.length;\nInt[] keep( Int[] xs ) = xs;", null)]
    public void Variables(string marked, string? expected) => Verify("unusedVariable", marked, expected);

    [Theory]
    [InlineData(
        "unusedImport",
        "[|import std.math;|]\nimport std.io;\nBool b() = fileExists( \"a\" );",
        "import std.io;\nBool b() = fileExists( \"a\" );")]
    [InlineData("unusedImport", "import m = std.math;\n@global import std.io;\nFloat64 x = m.pi;", null)]
    [InlineData(
        "unusedPrivateMember",
        "class C {\n\tInt get() = used;\n@private:\n\tInt used, [|idle|];\n\tVoid [|help|]() { }\n\tVoid #dtor() { }\n}",
        null)]
    [InlineData("unreachableCode", "Int f( Bool a ) { if( a ) return 1; else { return 2; } [|print( 1 ); return 3;|] }", null)]
    [InlineData("unreachableCode", "Int f( Bool a ) { if( a ) return 1; @ctime if( true ) return 2; return 3; }", null)]
    [InlineData("valueWithoutEffect", "Void f( Int! a ) { [|a == 1|]; [|a + 1|]; [|a|]; [|new Int()|]; a++; f( a ); }", null)]
    [InlineData(
        "inferableEnumName",
        "enum S { a, b }\nBool f( S s = [|S.a|] ) { auto t = S.b; return f( [|S.b|] ) && s == [|S.a|] && S.a == t; }",
        "enum S { a, b }\nBool f( S s = :a ) { auto t = S.b; return f( :b ) && s == :a && S.a == t; }")]
    [InlineData("inferableEnumName", "enum S { a }\nVoid f( S s ) { }\nVoid f( auto s ) { }\nVoid g() { f( S.a ); }", null)]
    [InlineData("spacing", "Void f([||]Int a[||])\n[|{|]\n[|  |]f( a );\n}\n", "Void f( Int a ) {\n\tf( a );\n}\n")]
    public void Others(string id, string marked, string? expected) => Verify(id, marked, expected);

    [Fact]
    public void TheStandardLibraryIsClean()
    {
        var sources = Path.Combine(CaseFiles.RepositoryRoot, "src");
        var names = Directory
            .GetFiles(Path.Combine(sources, "std"), "*.be", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(sources, path)[..^3].Replace(Path.DirectorySeparatorChar, '.'));
        var imports = SyntaxTree.ParseText(string.Concat(names.Select(name => $"import {name};")));
        var analysis = Compilation.Create("test", [imports]).WithAnalyzers(StyleRules.All);
        var model = analysis.Compilation.GetSemanticModel(imports);

        var warnings = imports
            .GetRoot()
            .Members.Select(import => (IModuleSymbol)model.GetSymbolInfo(((ImportDeclarationSyntax)import).Name).Symbol!)
            .SelectMany(module => analysis.GetAnalyzerDiagnostics(module.SyntaxTree))
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        Assert.False(warnings.Any(), string.Join('\n', warnings));
    }

    [Fact]
    public void TheVerifierFailsWhenItShould()
    {
        Assert.Contains("other spans", Assert.Throws<VerificationException>(() => Verify("typeNaming", "class a { }", null)).Message);
        Assert.Contains(
            "other source",
            Assert.Throws<VerificationException>(() => Verify("typeNaming", "class [|a|] { }", "class B { }")).Message);
        Assert.Contains("does not compile", Assert.Throws<VerificationException>(() => Verify("typeNaming", "Int a = b;", null)).Message);
    }

    private static void Verify(string id, string marked, string? expected) =>
        AnalyzerVerifier.Verify(
            StyleRules.All.Single(rule => rule.SupportedDiagnostics.Any(descriptor => descriptor.Id == id)),
            marked,
            expected ?? marked.Replace("[|", "").Replace("|]", ""));
}

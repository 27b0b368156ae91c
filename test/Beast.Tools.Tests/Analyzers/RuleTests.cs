using Beast.Analyzers.Testing;

namespace Beast.Tools.Tests.Analyzers;

/// <summary>Each row has source with the spans that a rule reports, and what its fixes make of it, if anything.</summary>
public sealed class RuleTests
{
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
    [InlineData("class G { Void #dtor() { } }\nVoid f() { G[] all = [ G() ]; G? kept = G(); String[] [|words|]; }", null)]
    [InlineData("class A { @virtual: Void f( Int n ) { } }\n@export { Void g( Int32 n ) { } }", null)]
    [InlineData(
        "Int f( Int[|!|] n, String[|!|] s ) { Int[|!|][] xs = [ n ]; foreach( x; xs ) print( s + \"a\" ); return xs[ 0 ]; }",
        "Int f( Int n, String s ) { Int[] xs = [ n ]; foreach( x; xs ) print( s + \"a\" ); return xs[ 0 ]; }")]
    [InlineData("Void f() { Int! a; a.to( Int!? ) = 3; List( Int )! b; b[ 0 .. 1 ].sort(); Int![] c; foreach( Int!? x; c ) x++; }", null)]
    [InlineData("class T { Int #operator( Operator.brackets, Int!? i ) = i++; }\nInt f( T t ) { Int! i; return t[ i ]; }", null)]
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
    [InlineData("unreachableCode", "Void f() { while( true ) { } [|f();|] }\nVoid g() { panic( \"no\" ); [|g();|] }", null)]
    [InlineData("unreachableCode", "Void f( Int n ) { switch( n ) { case 1: return; else: throw; } [|f( 1 );|] }", null)]
    [InlineData("unreachableCode", "Void f() { try { return; } except { } try { return; } finally { } [|f();|] }", null)]
    [InlineData("unreachableCode", "Void f( Int n ) { for( ;; ) break; switch( n ) { else: break; } f( 1 ); }", null)]
    [InlineData("unreachableCode", "Void panic() { }\nVoid f( Bool true ) { while( true ) { } panic(); f( true ); }", null)]
    [InlineData("unusedPrivateMember", "@private Int [|down|]( Int n ) = down( n - 1 );", null)]
    [InlineData(
        "unusedImport",
        "[|import std.math;|]\nimport std.io;\nBool b = std.io.fileExists( \"a\" );",
        "import std.io;\nBool b = std.io.fileExists( \"a\" );")]
    [InlineData("valueWithoutEffect", "class C { Void trim() { } }\nVoid f( String! s, C c ) { [|s.trim()|]; c.trim(); }", null)]
    [InlineData(
        "inferableEnumName",
        "enum S { a }\nclass C { Void f( S s ) { this.f( [|S.a|] ); f( S./* why */a ); } }",
        "enum S { a }\nclass C { Void f( S s ) { this.f( :a ); f( S./* why */a ); } }")]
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
        Assert.Contains("line ends", Assert.Throws<VerificationException>(() => Verify("typeNaming", "Int a;\r\n", "Int a;\n")).Message);
        var botch = AdHocRule.Fixing<LiteralExpressionSyntax>(node => new CodeFix("Botch", new TextChange(node.Span, "b")));
        Assert.StartsWith(
            "After 'Botch', the source does not compile",
            Assert.Throws<VerificationException>(() => AnalyzerVerifier.Verify(botch, "Int a = [|1|];", "Int a = b;")).Message);
        Assert.Contains("does not compile", Assert.Throws<VerificationException>(() => Verify("typeNaming", "Int a = b;", null)).Message);
    }

    internal static void Verify(string id, string marked, string? expected)
    {
        var rule = StyleRules.All.Single(rule => rule.SupportedDiagnostics.Any(descriptor => descriptor.Id == id));
        AnalyzerVerifier.Verify(rule, marked, expected ?? marked.Replace("[|", "").Replace("|]", ""));
    }
}

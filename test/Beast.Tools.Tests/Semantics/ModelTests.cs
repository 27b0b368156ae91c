namespace Beast.Tools.Tests.Semantics;

public sealed class ModelTests
{
    [Fact]
    public void ACallShowsItsChoiceOrWhyThereIsNone()
    {
        var source = new Source("Void put( Int64 a ) { } Void put( String a ) { } Void f( Int n ) { put( n ); put( true, 1 ); }");

        Assert.Equal("Void put( Int64 a )", source.Symbol("¦put( n").ToDisplayString());
        Assert.Equal(2, source.Model.GetMemberGroup(source.Expression("¦put( n")).Length);
        var argument = source.Model.GetTypeInfo(source.Expression("put( ¦n"));
        Assert.Equal(("Int32", "Int64", ConversionKind.Implicit), (argument.Type!.Name, argument.ConvertedType!.Name, argument.Conversion));

        var failed = source.Model.GetSymbolInfo(source.Node<CallExpressionSyntax>("¦put( true"));
        Assert.Null(failed.Symbol);
        Assert.Equal([true, true], failed.Candidates.Select(candidate => candidate.Reason!.Contains("argument")));
    }

    [Fact]
    public void OperatorsPropertiesAndLambdasResolve()
    {
        var source = new Source("""
            class V { V #operator( Operator.binPlus, V? other ) = V(); @property Int size() = 1; @property Void size!( Int n ) { } }
            Int f( V! a ) { a.size = ( a + a ).size; Int k = 2; auto g = x -> x * k; return g( 3 ); }
            """);
        Assert.Equal("#operator", source.Model.GetSymbolInfo(source.Expression("a ¦+ a")).Symbol!.Name);
        Assert.Equal(
            ["Void V.size!( Int32 n )", "Int32 V.size()"],
            new[] { source.Symbol("a.¦size"), source.Symbol(").¦size") }.Select(symbol => symbol.ToDisplayString()));
        Assert.Equal("Int32 x", source.Symbol("¦x * k").ToDisplayString());
        Assert.Equal(source.Symbol("Int ¦k"), source.Symbol("x * ¦k"));
    }

    [Fact]
    public void ScopesAndSpeculationFollowThePosition()
    {
        var source = new Source(
            "class C { @private Int hidden; Int shown; /*in class*/ } Void f( C c ) { Int early; { Bool inner; } /*here*/ Int late; }");
        var (model, here) = (source.Model, source.At("¦/*here*/"));

        Assert.Equal(
            ["C", "c", "early", "f"],
            model
                .LookupSymbols(here)
                .Where(symbol => symbol.DeclaringSyntax?.SyntaxTree == model.SyntaxTree)
                .Select(symbol => symbol.Name)
                .Order(StringComparer.Ordinal));
        Assert.Equal(["shown"], model.LookupSymbols(here, source.Symbol("¦C c")).Select(symbol => symbol.Name));
        Assert.Single(model.LookupSymbols(source.At("¦/*in class*/"), name: "hidden"));
        Assert.Equal(("f", "C"), (model.GetEnclosingSymbol(here).Name, model.GetEnclosingSymbol(source.At("¦/*in class*/")).Name));
        Assert.Equal("Bool", model.GetSpeculativeTypeInfo(here, SyntaxFactory.ParseExpression("c.shown < early")).Type!.Name);
        Assert.Equal(source.Symbol("¦early"), model.GetSpeculativeSymbolInfo(here, SyntaxFactory.ParseExpression("early")).Symbol);
        Assert.Null(model.GetSpeculativeSymbolInfo(here, SyntaxFactory.ParseExpression("late")).Symbol);
    }

    [Fact]
    public void ACompileTimeVariableHasAValueAtEachLine()
    {
        var source = new Source("""
            class Node { String name; Node?! next; Void #ctor( String text ) { name.#ctor( text ); } }
            @ctime Int64 limit = 6 * 7;
            Void f() {
                @ctime Int![] xs = [ 1 ]; /*one*/
                xs.push( 2 ); /*two*/
                @ctime Node! ring = "a";
                @ctime ring.next := ring; /*ring*/
            }
            """);
        Assert.Equal(42L, Value("¦limit", "¦Void f").Value);
        Assert.Equal(("[ 1 ]", "[ 1, 2 ]"), (Value("¦xs =", "¦/*one*/").ToString(), Value("¦xs =", "¦/*two*/").ToString()));
        Assert.Equal([1, 2], Value("¦xs =", "¦/*two*/").Parts.Select(part => (int)part.Value.Value!));

        var ring = Value("¦ring =", "¦/*ring*/");
        Assert.Equal("a", ring.Parts[1].Value.Parts[0].Value.Parts[0].Value.Value);
        Assert.Matches("""^Node\( name: "a", next: Node\( name: "a", .*…""", ring.ToString());

        CompileTimeValue Value(string variable, string place) =>
            source.Model.GetCompileTimeValue(source.Symbol(variable), source.At(place))!;
    }

    [Fact]
    public void EachInstanceAndRoundHasItsOwnModel()
    {
        var source = new Source("""
            Void show( auto x ) { @ctime if( x.#type is Bool ) print( 0 ); else print( x ); }
            Void idle( auto y ) { Int z = 1; print( z ); }
            Void f() { show( 1 ); show( true ); @ctime foreach( T; [ Int8, Bool ] ) { T value; print( value ); } }
            """);
        var models = source.Compilation.GetInstances(source.Symbol("Void ¦show")).Select(source.Model.WithInstance).ToList();
        Assert.Equal(["Int32", "Bool"], models.Select(model => model.GetTypeInfo(source.Expression("¦x.#type")).Type!.Name));
        Assert.Equal([false, true], models.Select(model => model.IsCompiled(source.Node<StatementSyntax>("¦print( 0"))));

        var rounds = source.Model.GetRounds(source.Node<StatementSyntax>("¦foreach"));
        Assert.Equal(["Int8", "Bool"], rounds.Select(model => model.GetTypeInfo(source.Expression("( ¦value")).Type!.Name));

        Assert.False(source.Model.IsCompiled(source.Node<StatementSyntax>("¦print( z")));
        Assert.Equal("Int32 z", source.Symbol("( ¦z").ToDisplayString());
    }

    [Fact]
    public void OperationsShowWhatTheSourceLeavesOut()
    {
        var source = new Source("class R { Void #ctor( Int64 n ) { } Void #dtor() { } } Void f( Int n ) { R r = n; f( n + 1 ); }");
        var body = source.Model.GetOperation(source.Node<BlockSyntax>("¦R r"))!;

        Assert.Equal(
            "Block VariableDeclaration (Construction) (Conversion) VariableReference ExpressionStatement Invocation Binary VariableReference Constant (Destruction) (VariableReference)",
            string.Join(
                ' ',
                body.DescendantsAndSelf().Select(operation => operation.IsImplicit ? $"({operation.Kind})" : $"{operation.Kind}")));
        var call = (IInvocationOperation)source.Model.GetOperation(source.Node<CallExpressionSyntax>("¦f( n +"))!;
        Assert.Equal(("f", "n + 1"), (call.TargetFunction.Name, call.Arguments.Single().Syntax.ToString()));
    }

    [Fact]
    public void OperationsShowTheEndOfTemporariesAndParameters()
    {
        var source = new Source("class R { Int n; Void #dtor() { } } R make() = R( 1 ); Void f( R given ) { print( make().n ); }");
        var function = source.Model.GetOperation(source.Node<FunctionDeclarationSyntax>("¦Void f("))!;

        Assert.Equal(
            ["make()", "R given"],
            function
                .DescendantsAndSelf()
                .Where(operation => operation.Kind == OperationKind.Destruction)
                .Select(operation => operation.Syntax.ToString()));
    }

    [Fact]
    public void WhatTheCompilerAddsIsNotTheMeaningOfANode()
    {
        var source = new Source("""
            class V { V #operator( Operator.binPlus, V? other ) = V(); @property Int size() = 1; @property Void size!( Int n ) { } }
            Void f( V! a, Int n ) { ( a + a ).size; a.size += 1; BigInt wide = n * n; auto ( x, y ) = [ n, n ]; switch( n ) { case 7: } }
            """);
        Assert.Equal(("V", "V"), Types("a ¦+ a"));
        Assert.Equal(("Void", "Void"), Types("size ¦+="));
        Assert.Equal(("Int32", "Int32"), Types("¦size +="));
        Assert.Equal(("List(Int32)", "List(Int32)"), Types("¦[ n"));
        Assert.Null(source.Model.GetSymbolInfo(source.Expression("n ¦* n")).Symbol);
        Assert.Null(source.Model.GetSymbolInfo(source.Expression("¦[ n")).Symbol);
        Assert.Null(source.Model.GetSymbolInfo(source.Node<SyntaxNode>("( ¦x, y")).Symbol);
        Assert.Equal(OperationKind.Constant, source.Model.GetOperation(source.Expression("¦7"))!.Kind);

        (string, string) Types(string excerpt) =>
            source.Model.GetTypeInfo(source.Expression(excerpt)) is var info ? ($"{info.Type}", $"{info.ConvertedType}") : default;
    }

    [Fact]
    public void ReceiversLambdasAndGeneratedAssignmentsHaveAMeaning()
    {
        var source = new Source("""
            class N { String! s; @property String text() = s; }
            Void f( N! a, N b, Char c ) { a = b; a.text.toLower(); auto g = () -> c.isDigit; }
            """);
        Assert.Equal("#assign", source.Model.GetSymbolInfo(source.Expression("a ¦= b")).Symbol!.Name);
        Assert.Equal("String", source.Model.GetTypeInfo(source.Expression("a.¦text")).Type!.Name);
        Assert.Equal("Bool", source.Model.GetTypeInfo(source.Expression("¦isDigit")).Type!.Name);
        Assert.Equal("Bool #call()", source.Model.GetSymbolInfo(source.Expression("¦->")).Symbol!.ToDisplayString());
    }

    [Fact]
    public void ANodeWithoutCodeSharesTheFateOfItsHolder()
    {
        var source = new Source("""
            module main;
            import std.math;
            @inline Void f() { f(); @label( outer ) while( true ) break outer; }
            @ctime if( false ) { @inline Void g() { } }
            """);
        var leftOut = source.Model.SyntaxTree.GetRoot().DescendantNodes().Where(node => !source.Model.IsCompiled(node));
        Assert.Equal(source.Node<DeclarationBlockSyntax>("¦Void g").DescendantNodesAndSelf(), leftOut);
        Assert.Equal(OperationKind.Loop, source.Model.GetOperation(source.Node<DecoratedStatementSyntax>("¦while"))!.Kind);
    }

    [Fact]
    public void ValuesAndInstancesAreToldAsAUserWouldWriteThem()
    {
        var source = new Source("""
            /// About it.
            module main;
            enum E { a } @ctime BigInt huge = -( 1 << 200 ) - 5;
            Int pow( Int x, @ctime Int n ) = x; E f() { pow( 1, 2 ); pow( 1, 3 ); return E.a; }
            """);
        Assert.Equal("About it.", source.Compilation.Modules[0].GetDocumentation());
        Assert.Equal(-(System.Numerics.BigInteger.One << 200) - 5, source.Model.GetCompileTimeValue(source.Symbol("¦huge"), 0)!.Value);
        Assert.Equal(source.Symbol("{ ¦a }"), source.Model.GetConstantValue(source.Expression("E.¦a")).Value);
        Assert.Equal(
            ["Int32 pow( Int32 x, @ctime Int32 n = 2 )", "Int32 pow( Int32 x, @ctime Int32 n = 3 )"],
            source.Compilation.GetInstances(source.Symbol("Int ¦pow")).Select(instance => instance.ToDisplayString()));
    }

    [Fact]
    public void ANodeOfAnotherTreeIsRefused() =>
        Assert.Throws<ArgumentException>(() => new Source("Int a;").Model.GetTypeInfo(SyntaxFactory.ParseExpression("a")));
}

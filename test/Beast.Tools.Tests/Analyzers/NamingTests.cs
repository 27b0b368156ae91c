namespace Beast.Tools.Tests.Analyzers;

public sealed class NamingTests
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
    [InlineData(
        "enum S { [|Left|] }\nS f() { S![] all; all.push( :Left ); return max( all[ 0 ], all[ 0 ] ); }",
        "enum S { left }\nS f() { S![] all; all.push( :left ); return max( all[ 0 ], all[ 0 ] ); }")]
    [InlineData(
        "import std.json;\nclass P { Int [|Age|]; }\nString [|Text|]( P [|Who|] ) = toJson( Who );",
        "import std.json;\nclass P { Int Age; }\nString text( P who ) = toJson( who );")]
    [InlineData("enum TokenKind { [|tkNumber|], [|tkName|] }", "enum TokenKind { number, name }")]
    [InlineData("enum NodeType { typeName, value }\nenum Key { keyUp, up }\nenum Color { colorRed, color_red }", null)]
    [InlineData("@extern { Int32 SDL_Init(); }\nclass A { @virtual Void [|Go|]() { } }\nclass B : A { @override: Void Go() { } }",
        "@extern { Int32 SDL_Init(); }\nclass A { @virtual Void go() { } }\nclass B : A { @override: Void go() { } }")]
    public void NamesAreCorrected(string marked, string? expected) => RuleTests.Verify("typeNaming", marked, expected);

    [Theory]
    [InlineData("class [|my_error|] : KeyError { }")]
    [InlineData("class [|a|] { }\nclass [|b|] { }\nVoid show( auto x ) { writeln( x.#type ); }\nVoid f() { show( a() ); show( b() ); }")]
    [InlineData("enum A { [|None|] }\nenum B { [|None|] }\nVoid f() { writeln( B.None ); }")]
    [InlineData("enum A { [|Left|] }\nclass L : List( A ) { }\nVoid f( L? all ) { writeln( all ); }")]
    [InlineData("enum A { [|Left|] }\nInt f( Int[ A ]? table, A key ) = table[ key ];")]
    [InlineData("enum A { [|Left|] }\n@ctime A read = \"Left\".to( A );")]
    [InlineData("enum A { [|Left|] }\nVoid f( A a ) { @ctime if( #flag( \"debug\" ) ) writeln( a ); }")]
    [InlineData("class [|inner|] { Int32 [|X|]; }\nclass Outer { inner part; }\n@export { Int32 Get_X( Outer? o ) = o.part.X; }")]
    [InlineData("Void f( Int [|N|] ) { }\n@ctime String name = f.#argIdentifier( 0 );")]
    public void ANameThatCanBeSeenStays(string marked) => RuleTests.Verify("typeNaming", marked, null);

    [Theory]
    [InlineData("Bool [|Contains|]( Int[]? xs, Int x ) = false;\nBool f( Int[] xs ) = xs.Contains( 1 );")]
    [InlineData("class It { String [|Key|]; Bool next!() = false; }")]
    [InlineData("class C { Bool [|IsNull|]; Int [|To|]; }")]
    [InlineData("class [|string|] { }\nVoid [|Print|]() { }")]
    [InlineData("decorator [|Private|]();\n@Private Int a;")]
    [InlineData("enum Key { [|keyUp|] }\nVoid keyUp() { }")]
    [InlineData("class B( Type [|item|] ) { }\nclass C { Int item; }")]
    public void ANameStaysIfTheNewOneWouldReachSomethingElse(string marked) => RuleTests.Verify("typeNaming", marked, null);
}

using System.Dynamic;
using Beast.Scripting;
using Beast.Syntax;

namespace Beast.Backend.Tests;

/// <summary>What a host writes without thinking twice either does what it means, or says what is wrong.</summary>
public sealed class HostMistakeTests
{
    private const string Points = "class Point { Int x; Int y = 9; } Point same( Point p ) = p;";

    [Fact]
    public void ALoneArrayIsOneArgument()
    {
        using var script = BeastScript.Compile("Size count( String[] names ) = names.length;");
        string[] names = ["a", "b"];
        Assert.Equal((2L, 2), (script.Call("count", names), script.Call<int>("count", names)));
    }

    [Fact]
    public void FieldsAreFoundInAnyDictionaryAndAnyCase()
    {
        using var script = BeastScript.Compile(Points);
        IDictionary<string, object?> expando = new ExpandoObject();
        expando["x"] = (nint)3;
        Assert.Equal(new Point(1, 2), script.Call<Point?>("same", new Dictionary<string, int> { ["X"] = 1, ["Y"] = 2 }));
        Assert.Equal(new Point(3, 9), script.Call<Point>("same", expando));
    }

    [Fact]
    public void AnObjectWithNoFieldInCommonIsRefused()
    {
        using var script = BeastScript.Compile(Points);
        Assert.Throws<ArgumentException>(() => script.Call("same", (1, 2)));
        Assert.Throws<InvalidCastException>(() => script.Call<(int, int)>("same", new Point(1, 2)));
    }

    [Fact]
    public void ADelegateMayDropAResultButNotInventOne()
    {
        var script = BeastScript.Compile(Points + " Void idle() { }");
        script.GetFunction<Action<Point>>("same")(default);
        Assert.Throws<ArgumentException>(() => script.GetFunction<Func<int>>("idle"));
        script.Dispose();
        Assert.Throws<ObjectDisposedException>(() => script.GetFunction<Action>("idle"));
    }

    [Fact]
    public void OptionsTakeTheLaterFunctionAndRefuseWhatCannotWork()
    {
        var options = ScriptOptions.Default.WithFunction("h", (int n) => n).WithFunction("h", (string _) => 10);
        Assert.Equal(12, BeastScript.Evaluate<int>("h( 1 ) + h( \"\" )", options.WithFunction("h", (int n) => n + 1)));
        Assert.Throws<ArgumentException>(() => options.WithFunction("wait", () => Task.CompletedTask));
        Assert.Throws<ArgumentException>(() => options.WithFunction("beast_bridge", () => 1));
        Assert.Throws<ArgumentException>(() => options.WithOutput(new MemoryStream([], writable: false)));
    }

    [Theory]
    [InlineData("1 + nope", "script.be:1:5")]
    [InlineData("1; Int x = 2", "script.be:1:2")]
    [InlineData("( 1", "script.be:1:4")]
    [InlineData("1 + @ctime h()", "script.be:1:12")]
    public void DiagnosticsPointIntoTheExpression(string expression, string place)
    {
        var error = OnlyError(() => BeastScript.Evaluate<int>(expression, ScriptOptions.Default.WithFunction("h", () => 1)));
        Assert.Equal((place, expression), (error.Location.ToString(), error.Location.SourceTree!.ToString()));
    }

    [Fact]
    public void AMissingTypeOfAHostFunctionIsOneErrorWithoutAPlace()
    {
        var error = OnlyError(() => BeastScript.Compile("Void f() { }", ScriptOptions.Default.WithFunction("h", (Point point) => point)));
        Assert.Equal(("unknownIdentifier", Location.None), (error.Id, error.Location));
    }

    [Fact]
    public void ACallThatWaitsForItsTurnCanBeCancelled()
    {
        BeastScript? script = null;
        Exception? failure = null;
        var waiter = new Thread(() =>
        {
            using var source = new CancellationTokenSource(20);
            failure = Record.Exception(() => script!.Call<object>("idle", [], source.Token));
        });
        var options = ScriptOptions.Default.WithFunction("outlast", () =>
        {
            waiter.Start();
            return waiter.Join(TimeSpan.FromMinutes(1));
        });
        using (script = BeastScript.Compile("Bool hold() = outlast(); Void idle() { }", options))
            Assert.True(script.Call<bool>("hold"));
        Assert.IsType<OperationCanceledException>(failure);
    }

    private static Diagnostic OnlyError(Action compile) => Assert.Single(Assert.Throws<ScriptCompilationException>(compile).Diagnostics);

    private readonly record struct Point(int X, int Y);
}

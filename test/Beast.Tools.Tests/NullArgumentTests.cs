using System.Collections;
using System.Reflection;
using Beast.Scripting;
using Beast.Tools.Tests.Semantics;

namespace Beast.Tools.Tests;

/// <summary>Calls each public method that it can find arguments for, with null in one place at a time.</summary>
public sealed class NullArgumentTests
{
    private readonly Source _source = new("Int twice( auto x ) { return x * 2; } Int f() = twice( 1 );");

    [Fact]
    public void NullIsNeverDereferenced()
    {
        using var script = BeastScript.Compile("Void f() { }");
        var samples = Samples(script);
        var faults = new List<string>();
        var calls = 0;
        foreach (var method in Methods())
        {
            var parameters = method.GetParameters();
            var needsInstance = method is MethodInfo { IsStatic: false };
            var instance = needsInstance ? samples.Find(method.DeclaringType!.IsInstanceOfType) : null;
            var arguments = Array.ConvertAll(parameters, parameter => SampleOf(parameter.ParameterType, samples));
            if ((needsInstance && instance is null) || arguments.Contains(null))
                continue;
            foreach (var parameter in parameters.Where(parameter => !parameter.ParameterType.IsValueType))
            {
                calls++;
                var given = arguments.Select((argument, index) => index == parameter.Position ? null : argument).ToArray();
                var failure = Record.Exception(() =>
                {
                    var result = method is ConstructorInfo constructor ? constructor.Invoke(given) : method.Invoke(instance, given);
                    _ = (result as IEnumerable)?.Cast<object>().ToList();
                });
                if (failure?.GetBaseException() is NullReferenceException)
                    faults.Add($"{method.DeclaringType!.Name}.{method.Name}({parameter.Name})");
            }
        }

        Assert.True(faults.Count == 0, string.Join(' ', faults));
        Assert.InRange(calls, 300, int.MaxValue);
    }

    private static IEnumerable<MethodBase> Methods() =>
        from known in new[] { typeof(SyntaxTree), typeof(Compilation), typeof(BeastScript), typeof(Renamer) }
        from type in known.Assembly.GetExportedTypes()
        where !type.IsGenericTypeDefinition
        from method in type.GetMembers(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .OfType<MethodBase>()
        where method.DeclaringType != typeof(Workspace) && method.DeclaringType != typeof(AnalyzerLoader)
        // The generated Accept methods are the inner loop of every visitor, and check nothing.
        where !(method.Name == nameof(SyntaxNode.Accept) && type.IsAssignableTo(typeof(SyntaxNode)))
        where !method.IsGenericMethod || method.GetGenericArguments().All(IsNode)
        select method is MethodInfo { IsGenericMethod: true } generic
            ? generic.MakeGenericMethod([.. generic.GetGenericArguments().Select(_ => typeof(SyntaxNode))])
            : method;

    private static bool IsNode(Type parameter) => parameter.GetGenericParameterConstraints().All(bound => bound == typeof(SyntaxNode));

    private static object? SampleOf(Type type, List<object> samples) =>
        type.IsByRefLike ? null
        : samples.Find(type.IsInstanceOfType)
            ?? (type.IsValueType ? Activator.CreateInstance(type)
                : type.IsArray ? Array.CreateInstance(type.GetElementType()!, 0)
                : type.Name == "IEnumerable`1" ? Array.CreateInstance(type.GenericTypeArguments[0], 0)
                : null);

    private List<object> Samples(BeastScript script)
    {
        var tree = _source.Model.SyntaxTree;
        var descriptor = new DiagnosticDescriptor("id", DiagnosticSeverity.Hint, "text");
        return
        [
            "f", .. tree.GetRoot().DescendantNodesAndSelf(), tree.GetRoot().GetFirstToken(), tree, tree.GetText(), _source.Model,
            _source.Compilation, _source.Compilation.Options, _source.Symbol("¦twice( 1"), new SyntaxEditor(tree.GetRoot()),
            new SyntaxAnnotation(), new SyntaxTemplate(0, 0), descriptor, Diagnostic.Create(descriptor, null), new CodeFix("fix"),
            script, ScriptOptions.Default, (string _) => true, (SyntaxNode node) => node, (SyntaxNode node, SyntaxNode _) => node,
            (SyntaxToken token, SyntaxToken _) => token, new Walker(),
        ];
    }

    private sealed class Walker : SyntaxWalker;
}

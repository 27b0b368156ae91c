using System.Collections.Immutable;
using System.Text;
using Beast.Ir;
using Beast.Semantics;

/// <summary>Draws which of a program's own functions call which, for Graphviz. Each module is a box.</summary>
internal sealed class CallGraphEmitter : Emitter
{
    public override ImmutableArray<EmittedFile> Emit(IrProgram program, CancellationToken cancellationToken = default)
    {
        var own = program.Functions.Where(function => !function.Name.IsLibrary).ToList();
        var numbers = own.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);
        var dot = new StringBuilder($"digraph {Quote(program.Name)} {{\n  rankdir = LR\n");

        foreach (var module in own.GroupBy(function => function.Name.ModuleName))
        {
            dot.Append($"  subgraph {Quote("cluster " + module.Key)} {{\n    label = {Quote(module.Key)}\n");
            foreach (var function in module)
                dot.Append($"    f{numbers[function.Name]} [label = {Quote(function.Name.DisplayName)}]\n");
            dot.Append("  }\n");
        }

        foreach (var function in own)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var callees = new SortedSet<int>();
            IrWalk.Statements(function.Body, statement =>
            {
                if (statement is IrCall call && numbers.TryGetValue(call.Function, out var callee))
                    callees.Add(callee);
            });
            foreach (var callee in callees)
                dot.Append($"  f{numbers[function.Name]} -> f{callee}\n");
        }
        return [new EmittedFile("calls.dot", dot.Append("}\n").ToString())];
    }

    private static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
}

namespace Beast.Semantics.Binding;

/// <summary>Words <c>unknownIdentifier</c> with what the user may have meant.</summary>
internal readonly struct Suggestions(Binder binder)
{
    public BoundError ReportUnknown(string name, int at)
    {
        if (binder.Db.MightSee(binder.Context, name))
            return new BoundError(at);
        var problem = new Problem(Descriptors.UnknownIdentifier, binder.Site(at), $"'{name}' is not declared");
        if (Habit(name) is { } beastWay)
            return binder.Error(at, Replace(problem, beastWay, $"; in Beast it is '{beastWay}'"));
        return binder.Error(
            at,
            problem with
            {
                Advice = new NameAdvice(name, binder.Context, binder.Scope.Last is null ? [] : [.. LocalNames()], null, ""),
            });
    }

    private IEnumerable<string> LocalNames()
    {
        for (var local = binder.Scope.Last; local is not null; local = local.Previous)
            yield return local.Name;
    }

    private static Problem Replace(Problem problem, string name, string advice) =>
        problem with { Message = problem.Message + advice, Repair = new Repair($"Write '{name}'", RepairKind.Replace, problem.Site, name) };

    private static string? Habit(string name) => name switch
    {
        "int" or "i32" or "int32_t" or "Integer" => "Int",
        "long" or "i64" or "int64_t" or "Long" => "Int64",
        "size_t" or "usize" => "Size",
        "short" => "Int16",
        "byte" or "u8" or "uint8_t" or "Byte" => "UInt8",
        "unsigned" or "uint" or "u32" or "uint32_t" or "UInt" => "UInt32",
        "float" or "f32" => "Float32",
        "double" or "f64" or "Double" => "Float64",
        "bool" or "boolean" or "Boolean" => "Bool",
        "char" => "Char",
        "string" or "str" => "String",
        "void" => "Void",
        "var" or "let" => "auto",
        "nullptr" or "NULL" or "nil" or "None" => "null",
        "self" => "this",
        "printf" or "println" or "puts" => "writeln",
        _ => null,
    };
}

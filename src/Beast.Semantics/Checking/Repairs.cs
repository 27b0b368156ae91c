namespace Beast.Semantics.Checking;

internal static class Repairs
{
    public static CodeFix ToFix(Repair repair, SyntaxNode node) => new(repair.Title, repair.Kind switch
    {
        RepairKind.Replace => [new TextChange(node.Span, repair.Text)],
        RepairKind.Append => [new TextChange(new TextSpan(node.Span.End, 0), repair.Text)],
        RepairKind.MarkMutating => [new TextChange(new TextSpan(node.DeclaredName().Span.End, 0), repair.Text)],
        RepairKind.AddImport => [AddImport(node.SyntaxTree, repair.Text)],
        _ => OrderDecorators(node, repair.Text.Split(',')),
    });

    private static TextChange AddImport(SyntaxTree tree, string module)
    {
        var root = tree.GetRoot();
        var newLine = root.ToFullString().Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var after = (SyntaxNode?)root.Members.TakeWhile(member => member is ImportDeclarationSyntax).LastOrDefault() ?? root.Module;
        var position = after?.FullSpan.End ?? 0;
        var startsLine = after is null || after.ToFullString() is [.., '\n' or '\r'];
        return new TextChange(new TextSpan(position, 0), $"{(startsLine ? "" : newLine)}import {module};{newLine}");
    }

    private static TextChange[] OrderDecorators(SyntaxNode one, string[] rows)
    {
        var written = one.Parent!.ChildNodes().OfType<DecoratorSyntax>().ToList();
        var ordered = written
            .Select((decorator, index) => (decorator, Row: rows[index]))
            .OrderBy(entry => entry.Row, StringComparer.Ordinal);
        return [.. written.Zip(ordered, (place, entry) => new TextChange(place.Span, entry.decorator.ToString()))];
    }
}

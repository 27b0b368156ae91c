namespace Beast.Tools.Tests.LanguageServer;

public sealed class ProtocolTests
{
    [Fact]
    public void DiagnosticsFollowEditsInUtf16Positions()
    {
        using var client = new Client("String text = \"😀\" + \"a\";\n").Open();
        client.ExpectDiagnostics("main.be");
        client.Edit("\"a\"", "nope");
        Assert.Equal(
            """{"line":0,"character":21}""",
            client.ExpectDiagnostics("main.be", "unknownIdentifier")[0]!["range"]!["start"]!.ToJsonString());
        client.Notify("textDocument/didClose", client.Whole());
        client.ExpectDiagnostics("main.be");
    }

    [Fact]
    public void ImportersHearOfEditsAndOfChangesOnDisk()
    {
        using var client = new Client(
            "--- beast.json\n{}\n--- main.be\nimport one;\nimport two;\nInt sum = a + b;\n--- one.be\nInt a;\n--- two.be\nInt b;")
            .Open()
            .Open("one.be");
        client.ExpectDiagnostics("main.be");
        client.Edit("Int a", "Int c", "one.be");
        client.ExpectDiagnostics("main.be", "unusedImport", "unknownIdentifier");
        client.Folder.Write("two.be", "Int a, b;");
        client.ExpectDiagnostics("main.be", "unusedImport");
        client.Folder.Write("beast.json", "{ \"nope\": 1 }");
        client.ExpectDiagnostics("beast.json", "invalidProjectConfiguration");
    }

    [Theory]
    [InlineData(false, "unusedParameter")]
    [InlineData(true, "tooManyParameters", "unusedParameter")]
    public void AnalyzersLoadOnlyInATrustedWorkspace(bool isTrusted, params string[] codes)
    {
        using var client = new Client(
            "--- beast.json\n{ \"analyzers\": [ \"rules.dll\" ] }\n--- main.be\nInt sum( Int a, Int b, Int c, Int d, Int e ) = a + b + c + d;",
            isTrusted);
        File.Copy(Path.Combine(AppContext.BaseDirectory, "HouseRules.dll"), client.Folder["rules.dll"]);
        client.Open().ExpectDiagnostics("main.be", codes);
    }

    [Fact]
    public void MalformedMessagesGetErrorsAndTheServerGoesOn()
    {
        using var client = new Client("Int a;\n").Open();
        client.Send("{ not json");
        Assert.Equal(-32700, (int)client.Receive(message => message["error"] is not null)["error"]!["code"]!);
        client.SendRaw("garbage\r\nContent-Length: -1\r\n\r\n");
        client.Send("[]");
        client.Send("""{"jsonrpc":"2.0","id":999,"result":1}""");
        client.Notify("textDocument/didChange", new { textDocument = 1 });
        client.Notify("textDocument/didOpen", new { textDocument = new { uri = "untitled:Untitled-1", text = "Int b;" } });
        Assert.Equal(-32601, (int)client.Await(client.Begin("no/such", new { }))["error"]!["code"]!);
        Assert.NotNull(client.Await(client.Begin("textDocument/hover", new { textDocument = new { } }))["error"]);
        Assert.NotNull(
            client.Await(client.Begin("textDocument/documentSymbol", new { textDocument = new { uri = client.UriOf("gone.be") } }))["error"]);

        Assert.Single(client.Request("textDocument/documentSymbol", client.Whole())!.AsArray());
        Assert.Equal(
            "b",
            (string?)client.Request("textDocument/documentSymbol", new { textDocument = new { uri = "untitled:Untitled-1" } })![0]!["name"]);
        Assert.Null(client.Request("shutdown", null));
        Assert.Equal(0, client.Exit());
    }

    [Fact]
    public void AnEditCancelsAnEndlessCompileTimeLoop()
    {
        using var client = new Client(
            "--- beast.json\n{ \"maxCtimeSteps\": 9e18 }\n--- main.be\nInt spin() { while( true ) { } }\n@ctime Int value = spin();").Open();
        var hover = client.Begin("textDocument/hover", client.At("va¦lue"));
        Assert.Equal(2, client.Request("textDocument/documentSymbol", client.Whole())!.AsArray().Count);

        client.Edit("while( true ) { }", "return 4;");
        Assert.Equal(-32801, (int)client.Await(hover)["error"]!["code"]!);
        client.ExpectDiagnostics("main.be");
    }

    [Fact]
    public void AProgramCanBeTypedCharacterByCharacter()
    {
        var program = CaseFiles
            .Trees.Where(tree => tree.FilePath.Contains("programs") && tree.ToString().Contains("class "))
            .MinBy(tree => tree.Length)!;
        var file = Path.GetFileName(program.FilePath);
        using var client = new Client($"--- {file}").Open(file);
        var (completions, hovers) = (0, 0);
        foreach (var character in program.ToString().EnumerateRunes())
        {
            client.Edit("", character.ToString(), file);
            completions += client.Request("textDocument/completion", client.At("¦", file))!.AsArray().Count > 0 ? 1 : 0;
            hovers += client.Request("textDocument/hover", client.At("¦", file)) is null ? 0 : 1;
        }

        Assert.True(
            completions > program.Length / 4 && hovers > 20,
            $"{completions} completions and {hovers} hovers in {program.Length} characters");
    }
}

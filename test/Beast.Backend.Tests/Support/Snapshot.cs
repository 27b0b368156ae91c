namespace Beast.Backend.Tests;

internal static class Snapshot
{
    /// <summary>Compares text with a file of the repository. With <c>BEAST_ACCEPT=1</c> it writes the file first.</summary>
    public static void Match(string path, string text)
    {
        path = Path.Combine(CaseFiles.RepositoryRoot, path);
        if (Environment.GetEnvironmentVariable("BEAST_ACCEPT") == "1")
            File.WriteAllText(path, text);
        Assert.Equal(File.ReadAllText(path).ReplaceLineEndings("\n"), text);
    }
}

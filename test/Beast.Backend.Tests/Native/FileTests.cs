namespace Beast.Backend.Tests;

/// <summary>The engine finds and writes files as native code does.</summary>
public sealed class FileTests
{
    [NativeTheory]
    [InlineData("""{ File a( path, :append ); writeFile( path, "b" ); a.write( "a" ); } write( readFile( path ) );""", "ba")]
    [InlineData("""writeFile( path, "" ); write( fileExists( folder / "absent/../file" ) );""", "false")]
    [InlineData("""writeFile( path, "" ); readFile( path / "x" );""", "Not a directory")]
    [InlineData("""writeFile( path, "" ); removeFile( path + "\0" );""", "No such file or directory")]
    [InlineData("""write( environment( "PATH\0", "none" ) );""", "none")]
    public void BothGiveTheSame(string statements, string expected)
    {
        if (!OperatingSystem.IsLinux())
            return;
        using var scratch = new Scratch();
        var program = Source.Compile($$"""
            import std.io;
            import std.system;
            Void main() {
                String folder = "{{scratch.Folder}}", path = folder / "file";
                try { {{statements}} } except( IoError e ) { write( e.message.split( ": " ).last ); }
            }
            """);
        Assert.Equal(expected, Execution.OnEngine(program).Text);
        File.Delete(scratch["file"]);
        Assert.Equal(expected, Backends.Run(program, NativeLanguage.C, flags: "").Text);
    }
}

using Beast.Emit.C.Text;
using Beast.Semantics;

namespace Beast.Emit.C.Driver;

/// <summary>Emitted files are named after modules and targets, as a project's own C files often are.</summary>
internal static class GeneratedFiles
{
    /// <summary>Makes sure that writing sources into a folder would replace only what an earlier run wrote.</summary>
    /// <exception cref="IOException">It would not.</exception>
    public static void RequireRoom(IEnumerable<EmittedFile> sources, string directory)
    {
        foreach (var path in sources.Select(file => Path.GetFullPath(Path.Combine(directory, file.Path))).Where(File.Exists))
        {
            if (File.ReadLines(path).FirstOrDefault()?.StartsWith(SourceWriter.Banner, StringComparison.Ordinal) == false)
                throw new IOException(
                    $"'{path}' was not generated from Beast source, and would be overwritten. Move it, or choose another folder.");
        }
    }
}

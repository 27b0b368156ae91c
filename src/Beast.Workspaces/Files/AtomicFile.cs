namespace Beast.Workspaces.Files;

/// <summary>Writes beside a file and then renames, so that nobody ever sees half of it.</summary>
internal static class AtomicFile
{
    public static void Write(string path, byte[] bytes)
    {
        var file = new FileInfo(path);
        file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;

        // Renaming would get past the file's own protection.
        if (file is { Exists: true, IsReadOnly: true })
            throw new UnauthorizedAccessException($"'{path}' is read-only.");

        var temporary = Path.Join(file.DirectoryName, $".{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, file.FullName, overwrite: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
            throw new IOException($"Cannot write '{path}': {exception.Message.Replace(temporary, file.FullName)}", exception);
        }
    }
}

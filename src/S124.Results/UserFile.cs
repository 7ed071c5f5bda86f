using System.Text.Unicode;

namespace S124.Results;

/// <summary>A file that the user names. One that is absent or past its limit is refused without being read.</summary>
internal static class UserFile
{
    /// <summary>Returns the path of a file that may be read whole.</summary>
    /// <param name="kind">What it has to be, such as "a feature file".</param>
    /// <exception cref="InvalidDataException">It is absent or too large.</exception>
    public static string Within(string path, int mebibytes, string kind)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException($"{path}: there is no such file.");
        }

        if (new FileInfo(path).Length > (long)mebibytes << 20)
        {
            throw new InvalidDataException($"{path}: {kind} may have up to {mebibytes} MiB.");
        }

        return path;
    }

    /// <summary>The text of a file in UTF-8, or in UTF-16 with a byte-order mark.</summary>
    /// <exception cref="InvalidDataException">It has another encoding, and so would lose letters unseen.</exception>
    public static string Text(string path)
    {
        var text = File.ReadAllText(path);
        var firstReplaced = text.IndexOf('\uFFFD', StringComparison.Ordinal);
        if (firstReplaced >= 0 && !Utf8.IsValid(File.ReadAllBytes(path)))
        {
            var line = text.AsSpan(0, firstReplaced).Count('\n') + 1;
            throw new InvalidDataException($"{path}:{line}: this is not UTF-8. Save the file as UTF-8.");
        }

        return text;
    }
}

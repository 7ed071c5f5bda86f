using System.Text.Unicode;

namespace S124.Results;

/// <summary>A file that the user names. One that is absent or past its limit is refused without being read.</summary>
internal static class UserFile
{
    /// <summary>Returns the path of a file that may be read whole.</summary>
    /// <param name="kind">What it has to be, such as "a feature file".</param>
    /// <exception cref="InvalidDataException">It is absent or too large.</exception>
    public static string Within(string path, int mebibytes, string kind) =>
        !File.Exists(path) ? throw new InvalidDataException($"{path}: there is no such file.")
        : new FileInfo(path).Length > (long)mebibytes << 20
            ? throw new InvalidDataException($"{path}: {kind} may have up to {mebibytes} MiB.")
        : path;

    /// <summary>The text of a file in UTF-8, or in UTF-16 with a byte-order mark.</summary>
    /// <exception cref="InvalidDataException">It has another encoding, and so would lose letters unseen.</exception>
    public static string Text(string path)
    {
        var text = File.ReadAllText(path);
        return
            text.IndexOf('\uFFFD', StringComparison.Ordinal) is >= 0 and var place
            && !Utf8.IsValid(File.ReadAllBytes(path))
            ? throw new InvalidDataException(
                $"{path}:{text.AsSpan(0, place).Count('\n') + 1}: this is not UTF-8. Save the file as UTF-8."
            )
            : text;
    }
}

using S124.Checks;
using S124.Xml;

namespace S124.Broadcasts;

/// <summary>Tells a file of broadcast warnings by its content, and reads it.</summary>
internal static class BroadcastReader
{
    /// <summary>The longest message that is converted, in characters. A dataset may have 50 KB (PS 9.6).</summary>
    public const int LongestText = 100_000;

    private static readonly string[] Extensions = [".XML", ".JSON", ".TXT"];

    /// <summary>The file's messages, or null if it is something else, such as a dataset.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static BroadcastFile? Read(InputFile file, BroadcastOptions options)
    {
        var hasExtension = Extensions.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase);
        if (!file.Named && (!hasExtension || file.Name.StartsWith('.')))
        {
            return null;
        }

        using (var content = file.Open())
        {
            if (content.Size > XmlTree.MaximumBytes)
            {
                return BroadcastFile.Refused(new(file.Path, 0), XmlTree.TooLarge(content.Size).Problem!.Message);
            }
        }

        var bytes = file.Read();
        var text = TextEncoding.Decode(bytes).Text;
        var isOfNga = text.Contains(NgaRecords.RootName, StringComparison.Ordinal);
        return text.AsSpan().TrimStart() switch
        {
            ['<' or '{', ..] when !isOfNga => null,
            ['<', ..] => NgaRecords.FromXml(XmlTree.Parse(bytes), file.Path),
            ['{', ..] => NgaRecords.FromJson(text, file.Path),
            _ => PlainTextMessages.Read(text, file.Path, options.Issued),
        };
    }
}

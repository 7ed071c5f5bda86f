using S124.Checks;
using S124.Xml;

namespace S124.Broadcasts;

/// <summary>Tells a file of broadcast warnings by its content, and reads it.</summary>
internal static class BroadcastReader
{
    /// <summary>The longest message that is converted, in characters. A dataset may have 50 KB (PS 9.6).</summary>
    public const int LongestText = 100_000;

    private const string NoMessage =
        "No line opens a warning, as 'NAVAREA I 41/26' does, and the file is not a reply of NGA's in JSON.";

    /// <summary>The file's messages, or null if it is something else, such as a dataset.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static BroadcastFile? Read(InputFile file, BroadcastOptions options)
    {
        var extension = Path.GetExtension(file.Name).ToUpperInvariant();
        var hasExtension = extension is ".XML" or ".JSON" or ".TXT";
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
        var start = text.AsSpan().TrimStart();
        if (start.StartsWith('<'))
        {
            return isOfNga ? NgaRecords.FromXml(XmlTree.Parse(bytes), file.Path) : null;
        }

        var read = start switch
        {
            ['{', ..] when !isOfNga => null,
            ['{', ..] => NgaRecords.FromJson(text, file.Path),
            _ => PlainTextMessages.Read(text, file.Path, options.Issued),
        };
        var isMeantAsBroadcast = file.Named && extension is ".TXT" or ".JSON";
        return read is null && isMeantAsBroadcast ? BroadcastFile.Refused(new(file.Path, 0), NoMessage) : read;
    }
}

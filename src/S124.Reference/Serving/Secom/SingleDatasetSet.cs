using System.Text.RegularExpressions;
using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Reference.Serving.Secom;

/// <summary>A zipped exchange set that holds one dataset, as deployed services send it.</summary>
internal static partial class SingleDatasetSet
{
    public static byte[] Pack(PublishedDataset published, Signer signer)
    {
        // A dataset whose place could not be read is of concern anywhere, like one that has no place.
        var described = published.Places.Count > 0 ? published.Dataset : published.Dataset with { Parts = [] };
        var publication = Publication.Of(described, published.File.Bytes, signer);
        var entry = publication.Entry with { FileName = $"file:/{Publication.DatasetFolder}/{FileNameOf(published)}" };
        var files = Packer.Pack(
            identifier: $"{published.Reference}",
            created: published.Dataset.Preamble.PublicationTime,
            [publication with { Entry = entry }],
            signer
        );
        return Zip.Write(files);
    }

    /// <summary>The name that the dataset gives itself, unless a ship could not store that or find it.</summary>
    private static string FileNameOf(PublishedDataset published)
    {
        var own = published.Dataset.Identification.FileIdentifier;
        return PlainName().IsMatch(own) ? own : $"124{published.Reference:N}.GML";
    }

    [GeneratedRegex(@"^[A-Za-z0-9_-]{1,100}\.(?i:gml)\z")]
    private static partial Regex PlainName();
}

using S124.Conformance.Roles.Services;
using S124.ExchangeSets;
using S124.Gml;
using S124.Inputs;
using S124.Model;
using S124.Signatures;

namespace S124.Workflows.Fetching;

/// <summary>One item of a reply to Get, as files that the other commands can take.</summary>
internal sealed class OfferedItem
{
    private readonly List<byte[]> contents;

    /// <param name="number">Its place in the list, from 1, by which its files are named.</param>
    public OfferedItem(Payload payload, int number)
    {
        Payload = payload;
        Path = $"item-{number}";
        contents = PayloadFiles.Datasets(payload.Data);
        Datasets = [.. contents.Select(bytes => DatasetReader.Read(bytes).Dataset).OfType<Dataset>()];
    }

    public Payload Payload { get; }

    public string Path { get; }

    /// <summary>The S-124 datasets in it that can be read.</summary>
    public IReadOnlyList<Dataset> Datasets { get; }

    public string Name => Datasets.Count == 0 ? Path : string.Join(", ", Datasets.Select(dataset => dataset.Id));

    /// <summary>An S-128 catalogue may stand in for a bulletin (PS 8.1.3), and is not a damaged dataset.</summary>
    public bool IsS128Catalogue => contents is [var only] && PayloadFiles.IsS128Catalogue(only);

    public static List<OfferedItem> Of(IEnumerable<Payload> items) =>
        [.. items.Select((item, index) => new OfferedItem(item, index + 1))];

    public SealCheck Seal(TrustStore? trust) => SealCheck.Of(Payload, contents, trust);

    public InputSets ToFiles()
    {
        if (PayloadFiles.Sets(Payload.Data).Count > 0)
        {
            return ZipInput.Read($"{Path}.zip", Payload.Data);
        }

        var files = contents.Select(
            (bytes, index) => new SetFile($"{Path}{(index == 0 ? "" : $".{index + 1}")}/{FileName(bytes)}", bytes)
        );
        return new InputSets([], IsS128Catalogue ? [] : [.. files]);
    }

    /// <summary>SECOM carries no name for a bare dataset, so it gets the one that its header states.</summary>
    private static string FileName(byte[] bytes)
    {
        var stated = SetPath.Name(DatasetReader.Read(bytes).Dataset?.Identification.FileIdentifier ?? "");
        return SetPath.MayBeDataset(stated) && !InputSets.Marks(stated) && stated[0] != '.' ? stated : "dataset.GML";
    }
}

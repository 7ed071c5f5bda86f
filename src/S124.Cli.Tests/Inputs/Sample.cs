using System.IO.Compression;
using System.Text.Json.Nodes;
using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;

namespace S124.Cli.Tests.Inputs;

/// <summary>Small inputs, and what the commands make of them.</summary>
internal static class Sample
{
    public static string Path(string name) => Repository.Path($"src/S124.Cli.Tests/Inputs/Samples/{name}");

    /// <summary>A valid warning, NAVAREA I NUMBER/26.</summary>
    public static string Text(int number) =>
        File.ReadAllText(Repository.Path("testdata/exchange-sets/124XX00A41.GML"))
            .Replace("A41", $"A{number}", StringComparison.Ordinal)
            .Replace(">41<", $">{number}<", StringComparison.Ordinal);

    public static SetFile Bare(int number) =>
        new($"124XX00A{number}.GML", System.Text.Encoding.UTF8.GetBytes(Text(number)));

    public static IReadOnlyList<SetFile> Set(int number)
    {
        var bytes = Bare(number).Bytes;
        var dataset = DatasetReader.Read(bytes).Dataset!;
        var signer = TestAuthority.Ephemeral.DataServer;
        return Packer.Pack("TEST", dataset.Preamble.PublicationTime, [Publication.Of(dataset, bytes, signer)], signer);
    }

    /// <summary>Packs the files under their paths as they are, however odd.</summary>
    public static byte[] Zipped(params IEnumerable<SetFile> files)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var file in files)
            {
                using var content = archive.CreateEntry(file.Path).Open();
                content.Write(file.Bytes);
            }
        }

        return stream.ToArray();
    }

    public static Ran Status(params string[] arguments) => Tool.Run(["status", .. arguments, "--format", "json"]);

    public static List<JsonNode> InForce(Ran status) =>
        [
            .. JsonNode.Parse(status.Output)!["warnings"]!
                .AsArray()
                .OfType<JsonNode>()
                .Where(warning => (string?)warning["status"] == "in-force"),
        ];

    public static int[] NumbersInForce(Ran status) =>
        [.. InForce(status).Select(warning => (int)warning["id"]!["number"]!)];

    public static List<(string Check, string Message)> Findings(params string[] arguments) =>
        [
            .. JsonNode.Parse(Tool.Run(["validate", .. arguments, "--format", "json"]).Output)!["findings"]!
                .AsArray()
                .Select(finding => (Check: $"{finding!["check"]}", Message: $"{finding["message"]}"))
                // The links of the samples state no role, which has no bearing on what the samples show.
                .Where(finding => finding.Check != "link-without-role"),
        ];
}

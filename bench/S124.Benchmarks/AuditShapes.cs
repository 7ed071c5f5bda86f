using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Secom;
using S124.Signatures;

namespace S124.Benchmarks;

/// <summary>Archives in which an audit could be tempted to compare each thing with every other.</summary>
internal static class AuditShapes
{
    /// <summary>A signed set for each warning, whose catalogue is then changed, so that each set has a finding.</summary>
    public static string SetsWithFindings(DirectoryInfo folder, Dataset sample, int count)
    {
        var signer = TestIdentity.Service(TestAuthority.Ephemeral).Signer;
        foreach (var warning in Warnings(sample, count))
        {
            var publication = Publication.Of(warning, DatasetWriter.Write(warning), signer);
            var files = Packer.Pack(
                $"set-{warning.Id.Number}",
                warning.Preamble.PublicationTime,
                [publication],
                signer
            );
            var changed = files.Select(file =>
                file.Name == SetPath.Catalogue ? file with { Bytes = [.. file.Bytes, (byte)'\n'] } : file
            );
            ExchangeSetFiles.Write(Path.Combine(folder.FullName, $"{warning.Id.Number}"), [.. changed]);
        }

        return folder.FullName;
    }

    /// <summary>So many warnings, and one more that cancels them all.</summary>
    public static string OneCancelsAll(DirectoryInfo folder, Dataset sample, int count)
    {
        var warnings = Warnings(sample, count + 1).ToList();
        var targets = warnings.SkipLast(1).Select(warning => warning.Id);
        warnings[^1] = warnings[^1] with { References = [new(ReferenceCategory.WarningCancellation, [.. targets])] };
        foreach (var warning in warnings)
        {
            var path = Path.Combine(folder.FullName, warning.Identification.FileIdentifier);
            File.WriteAllBytes(path, DatasetWriter.Write(warning));
        }

        return folder.FullName;
    }

    private static IEnumerable<Dataset> Warnings(Dataset sample, int count) =>
        Enumerable
            .Range(1, count)
            .Select(number =>
                sample with
                {
                    Identification = sample.Identification with { FileIdentifier = $"124XX00A{number}.GML" },
                    Preamble = sample.Preamble with
                    {
                        MessageSeriesIdentifier = sample.Id with { Number = number, Mrn = null },
                        PublicationTime = sample.Preamble.PublicationTime.AddSeconds(number),
                    },
                }
            );
}

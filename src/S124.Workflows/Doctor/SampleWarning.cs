using System.Text;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Signatures;

namespace S124.Workflows.Doctor;

/// <summary>The one valid warning that the doctor sends, in the edition that a run would use.</summary>
internal sealed class SampleWarning
{
    /// <summary>Where its hazard is, as WKT.</summary>
    public const string Place = "POINT (1.6 57.6)";

    // Just under the 50 KB that PS 9.6 allows.
    private const int LargestBytes = 50_000;

    private readonly Dataset dataset;

    public SampleWarning(Edition edition, TimeProvider time)
    {
        var final = Encoding.UTF8.GetBytes(EmbeddedText());
        dataset = DatasetReader.Read(final).Dataset!;
        var bytes = edition == Edition.Final ? final : DatasetWriter.Write(dataset, edition);
        File = new FileContent(dataset.Identification.FileIdentifier, bytes);
        Now = DateTimeOffset.FromUnixTimeSeconds(time.GetUtcNow().ToUnixTimeSeconds());
    }

    public FileContent File { get; }

    public WarningId Id => dataset.Id;

    /// <summary>The present, which suits an adapter with its own clock as well as one that takes ours.</summary>
    public DateTimeOffset Now { get; }

    /// <summary>The same dataset, padded with spaces to the largest size that a receiver has to take.</summary>
    public FileContent Largest
    {
        get
        {
            var padding = Enumerable.Repeat((byte)' ', LargestBytes - File.Bytes.Length);
            return File with { Bytes = [.. File.Bytes, .. padding] };
        }
    }

    /// <summary>The files of a signed exchange set that holds <see cref="File"/> or <see cref="Largest"/>.</summary>
    public IReadOnlyList<FileContent> InSet(FileContent file)
    {
        var signer = TestAuthority.Ephemeral.DataServer;
        var set = Packer.Pack("DOCTOR", Now, [Publication.Of(dataset, file.Bytes, signer)], signer);
        return [.. set.Select(part => new FileContent(part.Path, part.Bytes))];
    }

    private static string EmbeddedText()
    {
        using var reader = new StreamReader(
            typeof(SampleWarning).Assembly.GetManifestResourceStream("Doctor/sample.gml")!
        );
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}

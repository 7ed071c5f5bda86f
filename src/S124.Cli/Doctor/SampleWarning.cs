using System.Text;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Signatures;

namespace S124.Cli.Doctor;

/// <summary>The one valid warning that the doctor sends, in the edition that a run would use.</summary>
internal sealed class SampleWarning
{
    /// <summary>Where its hazard is, as WKT.</summary>
    public const string Place = "POINT (1.6 57.6)";

    private readonly Dataset dataset;

    public SampleWarning(Edition edition)
    {
        var final = Encoding.UTF8.GetBytes(BundledFile.Text("Doctor/sample.gml"));
        dataset = DatasetReader.Read(final).Dataset!;
        File = new FileContent(
            dataset.Identification.FileIdentifier,
            edition == Edition.Final ? final : DatasetWriter.Write(dataset, edition)
        );
    }

    public FileContent File { get; }

    public WarningId Id => dataset.Id;

    /// <summary>The real time suits an adapter with a clock of its own as well as one that takes the suite's.</summary>
    public DateTimeOffset Now { get; } = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());

    /// <summary>Padded with spaces to nearly the 50 KB that PS 9.6 allows.</summary>
    public FileContent Largest =>
        File with
        {
            Bytes = [.. File.Bytes, .. Enumerable.Repeat((byte)' ', 50_000 - File.Bytes.Length)],
        };

    /// <summary>The files of a signed exchange set that holds one of the forms above.</summary>
    public IReadOnlyList<FileContent> InSet(FileContent file)
    {
        var signer = TestAuthority.Ephemeral.DataServer;
        var set = Packer.Pack("DOCTOR", Now, [Publication.Of(dataset, file.Bytes, signer)], signer);
        return [.. set.Select(part => new FileContent(part.Path, part.Bytes))];
    }
}

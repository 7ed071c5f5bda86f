using System.IO.Compression;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Xml.Linq;
using S124.Checks;
using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;

namespace S124.Tests.ExchangeSets;

/// <summary>Makes small exchange sets, sound or spoilt, from one dataset.</summary>
internal static class TestProducer
{
    public const string First = "S100_ROOT/S-124/DATASET_FILES/124XX00A41.GML";

    public static readonly DateTimeOffset Noon = new(2026, 3, 1, 12, 0, 0, TimeSpan.Zero);

    public static TestAuthority Authority => TestAuthority.Ephemeral;

    public static Signer Server => Authority.DataServer;

    public static Publication Warning(int number = 41, Signer? signer = null, Func<string, string>? change = null)
    {
        var text = File.ReadAllText(Repository.Path("testdata/exchange-sets/124XX00A41.GML"))
            .Swap("A41", $"A{number}")
            .Swap(">41<", $">{number}<");
        var bytes = Encoding.UTF8.GetBytes(change?.Invoke(text) ?? text);
        return Publication.Of(DatasetReader.Read(bytes).Dataset!, bytes, signer ?? Server);
    }

    public static Publication Expiring() =>
        Warning(change: text =>
            text.Swap("<intService>", "<cancellationDate>2026-03-05T00:00:00Z</cancellationDate>\n      <intService>")
        );

    public static Publication WithMrn(string mrn) =>
        Warning(change: text =>
            text.Swap(
                "<nameOfSeries>",
                $"<interoperabilityIdentifier>{mrn}</interoperabilityIdentifier>\n        <nameOfSeries>"
            )
        );

    /// <summary>42/26, which cancels 41/26 an hour after it.</summary>
    public static Publication Cancelling() => Warning(42, change: text => text.Swap("T10:00", "T11:00")
                .Swap(
                    "</NavwarnPreamble>",
                    "  <theReferences xlink:href=\"#references\" "
                        + "xlink:title=\"navwarnReferences\" xlink:arcrole=\"urn:test:theReferences\"/>\n"
                        + "    </NavwarnPreamble>"
                )
                .Swap(
                    "</members>",
                    """
                      <References gml:id="references">
                          <messageSeriesIdentifier>
                            <agencyResponsibleForProduction>XX00</agencyResponsibleForProduction>
                            <nameOfSeries>NAVAREA I</nameOfSeries>
                            <warningNumber>41</warningNumber>
                            <warningType code="4">NAVAREA Navigational Warning</warningType>
                            <year>2026</year>
                          </messageSeriesIdentifier>
                          <noMessageOnHand>false</noMessageOnHand>
                          <referenceCategory code="1">Warning Cancellation</referenceCategory>
                          <theWarning xlink:href="#preamble" xlink:title="navwarnReferences"
                            xlink:arcrole="urn:test:theWarning"/>
                        </References>
                      </members>
                    """
                ));

    public static Publication LanguagePack() =>
        Publication.LanguagePack("124XX00FRA.XML", LanguagePackWriter.Write("124XX00FRA.XML", Noon, 1), Noon, Server);

    /// <summary>A dataset that is signed and then compressed (S-100 15-5.1).</summary>
    public static Publication Compressed() =>
        Warning().With(entry => entry with { IsCompressed = true }) with
        {
            Bytes = Zip.Write([new(SetPath.Name(First), Warning().Bytes!)]),
        };

    /// <summary>A signer with a certificate of this subject, which nobody has certified.</summary>
    public static Signer SelfSigned(string subject)
    {
        var key = ECDsa.Create(ECCurve.NamedCurves.nistP384);
        var request = new CertificateRequest(subject, key, HashAlgorithmName.SHA384);
        using var certificate = request.CreateSelfSigned(TestAuthority.Dawn, TestAuthority.Dusk);
        return Signer.Of(key, new ListedCertificate("own", TestAuthority.Id, Certificate.Decode(certificate.RawData)));
    }

    /// <summary>A data server with the algorithm of S-100 5.0 and 5.1, certified by our authority.</summary>
    public static Signer DsaServer()
    {
        Prerequisite.Require(!OperatingSystem.IsMacOS(), "DSA keys, which .NET cannot make on macOS");
#pragma warning disable CA5384 // The superseded algorithm is what is being tested.
        var key = DSA.Create(2048);
#pragma warning restore CA5384
        var certificate = Authority.Certify(
            "urn:mrn:iho:XX00:dsa",
            new PublicKey(key),
            TestAuthority.Dawn,
            TestAuthority.Dusk
        );
        return new Signer([certificate], (data, _) =>
            key.SignData(data, HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence)
        );
    }

    public static IReadOnlyList<SetFile> Set(params Publication[] contents) =>
        Packer.Pack("TEST", Noon, contents, Server);

    public static IReadOnlyList<SetFile> Amended(Action<XElement> amend, params Publication[] contents) =>
        Packer.Pack("TEST", Noon, contents is [] ? [Warning()] : contents, Server, amend);

    public static Publication With(this Publication publication, Func<CatalogueEntry, CatalogueEntry> change) =>
        publication with
        {
            Entry = change(publication.Entry),
        };

    /// <summary>The same entry for other bytes, signed afresh.</summary>
    public static Publication Holding(this Publication publication, byte[] bytes) =>
        new Publication(publication.Entry with { Signatures = [] }, bytes, []).SignedBy(Server);

    public static IReadOnlyList<SetFile> Without(this IEnumerable<SetFile> files, string name) =>
        [.. files.Where(file => file.Name != name)];

    public static IReadOnlyList<SetFile> Moved(this IEnumerable<SetFile> files, string from, string to) =>
        [.. files.Select(file => file with { Path = file.Path.Swap(from, to) })];

    public static IReadOnlyList<SetFile> Under(this IEnumerable<SetFile> files, string folder) =>
        files.Moved("S100_ROOT", $"{folder}/S100_ROOT");

    public static IReadOnlyList<SetFile> Edited(this IEnumerable<SetFile> files, string name, string from, string to) =>
        [
            .. files.Select(file =>
                file.Name == name
                    ? file with
                    {
                        Bytes = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(file.Bytes).Swap(from, to)),
                    }
                    : file
            ),
        ];

    /// <summary>
    /// A ZIP file with whatever entries are made in it, where <see cref="Zip.Write"/> would refuse some.
    /// </summary>
    public static byte[] Archive(Action<ZipArchive> fill)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            fill(archive);
        }

        return stream.ToArray();
    }

    /// <summary>The checks that fire on these files.</summary>
    public static IEnumerable<string> Validate(params string[] paths) =>
        new Validator(new())
            .Validate([.. paths.Select(path => InputFile.OnDisk(path))])
            .Select(finding => finding.Check.Id);

    public static XElement The(this XElement root, string name) =>
        root.Descendants().First(element => element.Name.LocalName == name);

    public static string Swap(this string text, string from, string to) =>
        text.Replace(from, to, StringComparison.Ordinal);
}

using S124.Checks;
using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Tests.ExchangeSets;

/// <summary>Sets that were signed with OpenSSL, each unlike <c>control</c> in one way.</summary>
internal sealed class SampleSetTests
{
    public const string Folder = "src/S124.Tests/ExchangeSets/Samples";

    /// <summary>The samples' one dataset is a point with a box of no size, and its links have no role.</summary>
    private static readonly string[] OfEverySample = ["entry-box-without-area", "link-without-role"];

    private static string Root => File.ReadAllText(Repository.Path($"{Folder}/root.crt"));

    [TestCase("control", "", Authenticity.Trusted)]
    [TestCase("compressed", "entry-compressed", Authenticity.Trusted)]
    [TestCase("signed-by-sa", "", Authenticity.Trusted)]
    [TestCase("hour-24", "100_0315", Authenticity.Trusted)]
    [TestCase("other-producer-certificate", "signer-not-official signer-not-producer", Authenticity.Trusted)]
    [TestCase("no-role", "100_0300", Authenticity.Trusted)]
    [TestCase("box-order", "100_0300", Authenticity.Trusted)]
    [TestCase("no-issuer", "100_0300", Authenticity.Trusted)]
    [TestCase("sign-no-namespace", "signature-file-form", Authenticity.Trusted)]
    [TestCase("cancel-s98", "fileless-cancellation-alone", Authenticity.Trusted)]
    [TestCase("cancel-s98-bad", "100_0277 fileless-cancellation-alone", Authenticity.Altered)]
    public void A_sample_gives_its_findings_and_its_authenticity(string name, string checks, Authenticity expected)
    {
        var path = Repository.Path($"{Folder}/{name}");

        Assert.That(string.Join(' ', Fired(path, [Root])), Is.EqualTo(checks));
        Assert.That(ExchangeSetReader.Read(path, [Root]).Single().Authenticity, Is.EqualTo(expected));
    }

    [Test]
    public void The_administrators_signature_is_verified_only_with_its_root()
    {
        var path = Repository.Path($"{Folder}/signed-by-sa");
        string[] another = [TestProducer.Authority.Root.Pem];

        Assert.That(Fired(path, []), Is.Empty);
        Assert.That(ExchangeSetReader.Read(path).Single().Authenticity, Is.EqualTo(Authenticity.Unverified));
        Assert.That(ExchangeSetReader.Read(path, another).Single().Authenticity, Is.EqualTo(Authenticity.Altered));
    }

    [Test]
    public void A_day_may_end_at_24_hours() =>
        Assert.That(
            CatalogueReader.Time("2027-03-21T24:00:00+01:00"),
            Is.EqualTo(new DateTimeOffset(2027, 3, 21, 23, 0, 0, TimeSpan.Zero))
        );

    private static IEnumerable<string> Fired(string folder, string[] trust)
    {
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(path => InputFile.OnDisk(path));
        var findings = new Validator(new ValidationOptions { Trust = trust }).Validate([.. files]);
        return findings.Select(finding => finding.Check.Id).Except(OfEverySample).Order(StringComparer.Ordinal);
    }
}

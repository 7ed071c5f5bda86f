using S124.Adapters;
using S124.Conformance.Roles.Validators;
using S124.ExchangeSets;
using S124.Signatures;
using S124.Xml;

namespace S124.Conformance.Tests.ExchangeSets;

/// <summary>
/// An ECDIS refuses a set that fails IHO's schemas (S-98, SSE 128), and would so fail the suite by being right. These
/// tests take all that receivers are sent, all that the reference producer sends, and the validators' near misses.
/// </summary>
[Category("Slow")]
internal sealed class SentSetTests
{
    private static IEnumerable<FileContent> OfReceiversAndProducers =>
        TestRun
            .Reference.Runs.Where(run => run.Scenario.Role != Role.Validator && !IsInvalidOnPurpose(run.Scenario.Id))
            .SelectMany(run => run.Attachments.Select(attached => attached.File));

    private static IEnumerable<FileContent> All =>
        OfReceiversAndProducers.Concat(CheckCase.All.SelectMany(each => each.Passing));

    [Test]
    public void Each_catalogue_passes_the_schema_and_the_Schematron_rules_unless_an_entry_is_unsigned_on_purpose()
    {
        var catalogues = Ending("/CATALOG.XML", All).ToLookup(bytes => Read(bytes).Entries.All(IsSigned));

        Assert.That(catalogues[true].Count(), Is.GreaterThan(300));
        Assert.That(catalogues[false].Count(), Is.LessThan(5));
        Assert.That(Faults(IhoSchemas.Catalogue, catalogues[true]), Is.Empty);
        Assert.That(IhoSchemas.BrokenRules(catalogues[true]), Is.Empty);

        static bool IsSigned(CatalogueEntry entry) => entry.Signatures.Count > 0;
    }

    [Test]
    public void Each_signature_file_and_language_pack_passes_its_schema()
    {
        var signatures = Ending("/CATALOG.SIGN", All);
        var packs = Ending(".XML", All.Where(file => file.Path.Contains("/SUPPORT_FILES/", StringComparison.Ordinal)));

        Assert.That(signatures, Has.Count.GreaterThan(300));
        Assert.That(Faults(IhoSchemas.Signature, signatures), Is.Empty);
        Assert.That(packs, Has.Count.GreaterThan(1));
        Assert.That(Faults(IhoSchemas.LanguagePack, packs), Is.Empty);
    }

    [Test]
    public void Each_entry_has_the_name_signer_and_countersignature_that_S98_asks_for()
    {
        var entries = (
            from catalogue in Ending("/CATALOG.XML", OfReceiversAndProducers).Select(Read)
            from entry in catalogue.Entries
            where entry is { Kind: EntryKind.Dataset, Signatures.Count: > 0 }
            let signer = catalogue.Certificates.First(listed => listed.Id == entry.Signatures[0].CertificateRef)
            select (Entry: entry, Signer: Participant.Of(signer.Certificate!))
        ).ToList();
        var ofAnother = entries.Where(each => each.Signer.ProducerCode != each.Entry.ProducerCode);
        var cancellations = entries.Select(each => each.Entry).Where(entry => entry.Withdraws);

        Assert.That(entries.Select(each => each.Entry.Name).Distinct(), Is.All.Match(@"^[A-Z0-9]+\.GML$"));
        Assert.That(entries.Select(each => each.Signer.IsOfficial), Is.All.True);
        Assert.That(ofAnother.Select(each => each.Entry.Name), Is.Empty);
        Assert.That(
            cancellations.Select(entry => entry.Signatures[^1].Over == entry.Signatures[0].Id),
            Is.Not.Empty.And.All.True
        );
    }

    private static bool IsInvalidOnPurpose(string id) =>
        id is "s98-catalogue/invalid" or "s98-not-signed"
        || id.StartsWith("s98-cancellation/", StringComparison.Ordinal);

    private static ExchangeCatalogue Read(byte[] bytes) => CatalogueReader.Catalogue(XmlTree.Parse(bytes).Root)!;

    private static List<byte[]> Ending(string end, IEnumerable<FileContent> files) =>
        [
            .. files
                .Where(file => file.Path.EndsWith(end, StringComparison.Ordinal))
                .Select(file => file.Bytes)
                .DistinctBy(Convert.ToBase64String),
        ];

    private static IEnumerable<string> Faults(string schema, IEnumerable<byte[]> files) =>
        files.Chunk(1000).SelectMany(some => IhoSchemas.Faults(schema, some)).OfType<string>();
}

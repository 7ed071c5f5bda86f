using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests.ExchangeSets;

internal sealed class ExchangeSetReaderTests
{
    [Test]
    public void The_IHO_sets_bring_seven_datasets_and_cancel_one()
    {
        var entries = ExchangeSetReader.Read(Repository.Shared("iho/exchange-sets"));
        var cancellation = entries.Single(entry => entry.IsCancellation);

        Assert.That(entries.Count(entry => entry.Content is not null), Is.EqualTo(7));
        Assert.That(
            entries.Where(cancellation.Cancels).Select(entry => $"{DatasetReader.Read(entry.Content!).Dataset!.Id}"),
            Is.EqualTo(["WZ 296/26"])
        );
        Assert.That(
            (cancellation.Issued, cancellation.Authenticity),
            Is.EqualTo((new DateTimeOffset(2026, 6, 3, 10, 14, 32, TimeSpan.Zero), Authenticity.Expired))
        );
    }

    [Test]
    public void Only_the_catalogue_vouches_for_a_cancellation_and_only_a_signature_ties_it_to_a_file()
    {
        using var scratch = new ScratchFolder();
        var first = Warning();
        ExchangeSetFiles.Write(scratch["1.zip"], Set(first, LanguagePack()));
        ExchangeSetFiles.Write(scratch["2"], Set(first.Withdrawn(Noon)).Edited("CATALOG.XML", ">TEST<", ">BEST<"));
        ExchangeSetFiles.Write(scratch["3"], Set(first.Holding([0]).Withdrawn(Noon)));

        var entries = ExchangeSetReader.Read(scratch.Path, [Authority.Root.Pem]);

        Assert.That(
            entries.Select(entry => (entry.Authenticity, entry.Cancels(entries[0]))),
            Is.EqualTo([(Authenticity.Trusted, false), (Authenticity.Altered, true), (Authenticity.Trusted, false)])
        );
        Assert.That(
            ExchangeSetReader.Read(scratch["1.zip"]).Single().Authenticity,
            Is.EqualTo(Authenticity.Unverified)
        );
    }

    [Test]
    public void No_set_or_an_unreadable_catalogue_is_not_taken_for_an_empty_set()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("bare/124XX00A41.GML", Warning().Bytes!);
        scratch.Write("cut/S100_ROOT/CATALOG.XML", Set(Warning())[0].Bytes[..900]);

        Assert.That(
            () => ExchangeSetReader.Read(scratch["bare"]),
            Throws.TypeOf<InvalidDataException>().With.Message.Contain("no exchange set")
        );
        Assert.That(
            () => ExchangeSetReader.Read(scratch["cut"]),
            Throws.TypeOf<InvalidDataException>().With.Message.Contain("CATALOG.XML: The file is cut short")
        );
    }
}

using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Signatures;

namespace S124.Reference.Tests.ExchangeSets;

/// <summary>Sets that real producers might send, and on which the suite itself does not judge a receiver.</summary>
internal sealed class DeliveryLoaderTests
{
    private static readonly DateTimeOffset Now = new(2026, 3, 2, 0, 0, 0, TimeSpan.Zero);
    private static readonly Dataset First = DatasetReader
        .Read(File.ReadAllBytes(Repository.Path("testdata/exchange-sets/124XX00A41.GML")))
        .Dataset!;

    private static Signer Server => TestAuthority.Ephemeral.DataServer;

    [Test]
    public void A_fileless_cancellation_ends_a_dataset_that_arrives_after_it() =>
        Assert.That(
            Listed([Publish(First).Withdrawn(Now)], [Publish(First)]),
            Is.EqualTo(new[] { (41, WarningStatus.Cancelled) })
        );

    [Test]
    public void A_set_may_bring_a_dataset_and_cancel_it_too() =>
        Assert.That(
            Listed([Publish(First), Publish(First).Withdrawn(Now)]),
            Is.EqualTo(new[] { (41, WarningStatus.Cancelled) })
        );

    [Test]
    public void A_cancelling_dataset_with_the_purpose_cancellation_is_loaded()
    {
        var second = Publish(
            new Dataset(
                First.Identification with
                {
                    FileIdentifier = "124XX00A42.GML",
                },
                First.Preamble with
                {
                    MessageSeriesIdentifier = First.Id with { Number = 42 },
                }
            )
            {
                References = [new References(ReferenceCategory.WarningCancellation, [First.Id])],
            }
        );

        Assert.That(
            Listed([Publish(First)], [second with { Entry = second.Entry with { Purpose = Purposes.Cancellation } }]),
            Is.EqualTo(new[] { (41, WarningStatus.Cancelled), (42, WarningStatus.InForce) })
        );
    }

    [Test]
    public void A_compressed_dataset_is_unpacked_and_a_chart_beside_it_is_left_alone()
    {
        var plain = Publish(First);
        var packed = plain with
        {
            Entry = plain.Entry with { IsCompressed = true },
            Bytes = Zip.Write([new SetFile(plain.Entry.Name, plain.Bytes!)]),
        };
        var chart = new Publication(
            plain.Entry with
            {
                FileName = "file:/S-101/DATASET_FILES/101XX00A.000",
                Product = "S-101",
                Signatures = [],
            },
            [0, 1, 2],
            []
        );

        Assert.That(Listed([chart.SignedBy(Server), packed]), Is.EqualTo(new[] { (41, WarningStatus.InForce) }));
    }

    private static Publication Publish(Dataset dataset) =>
        Publication.Of(dataset, DatasetWriter.Write(dataset), Server);

    private static IEnumerable<(int, WarningStatus)> Listed(params Publication[][] sets)
    {
        var receiver = new ReferenceImplementation();
        receiver.Reset(new ResetRequest(Now, [TestAuthority.Ephemeral.Root.Pem]));
        foreach (var contents in sets)
        {
            var reply = receiver.Receive(
                new ReceiveRequest(
                    Now,
                    [
                        .. Packer
                            .Pack("TEST", Now, contents, Server)
                            .Select(file => new FileContent(file.Path, file.Bytes)),
                    ]
                )
            );
            Assert.That(reply.Rejected, Is.Null);
        }

        return receiver.List(new ListRequest(Now)).Warnings.Select(entry => (entry.Id.Number, entry.Status));
    }
}

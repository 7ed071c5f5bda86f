using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;

namespace S124.Reference.Tests.Receiving;

/// <summary>The store as the protocol shows it.</summary>
internal sealed class ReferenceReceiverTests
{
    private static readonly Story Story = new("1.m1; 2 cancels=1.m1; 4 lists=2,3");

    private static List<FileContent> Files =>
        Story.Deliveries.ConvertAll(delivery => new FileContent(
            delivery.Dataset.Identification.FileIdentifier,
            DatasetWriter.Write(delivery.Dataset)
        ));

    [Test]
    public void A_list_has_what_is_held_and_what_is_missing()
    {
        var receiver = new ReferenceImplementation();

        var reply = receiver.Receive(new ReceiveRequest(Story.Now, Files));
        var list = receiver.List(new ListRequest(Story.Now));

        Assert.That(reply.Rejected, Is.Null);
        Assert.That(
            list.Warnings,
            Is.EqualTo(
                new ListedWarning[]
                {
                    new(Story.Listed("1.m1"), WarningStatus.Cancelled),
                    new(Story.Listed("2"), WarningStatus.InForce),
                    new(Story.Listed("4"), WarningStatus.InForce),
                }
            )
        );
        Assert.That(list.Missing, Is.EqualTo([Story.Listed("3")]));
        Assert.That(list.SupportFiles, Is.Null);
    }

    [Test]
    public void A_broken_file_is_rejected_alone()
    {
        var receiver = new ReferenceImplementation();

        var reply = receiver.Receive(
            new ReceiveRequest(Story.Now, [new FileContent("BROKEN.GML", "<"u8.ToArray()), Files[0]])
        );

        Assert.That(reply.Rejected?.Select(rejection => rejection.Path), Is.EqualTo(["BROKEN.GML"]));
        Assert.That(Numbers(receiver), Is.EqualTo([1]));
    }

    [Test]
    public void A_restart_finds_what_came_since_the_reset_and_no_more()
    {
        var receiver = new ReferenceImplementation();
        receiver.Receive(new ReceiveRequest(Story.Now, [Files[0]]));
        receiver.Reset(new ResetRequest(Story.Now));
        receiver.Receive(new ReceiveRequest(Story.Now, [Files[1]]));
        Assert.That(Numbers(receiver), Is.EqualTo([2]));

        receiver.Restart(new RestartRequest(Story.Now));

        Assert.That(Numbers(receiver), Is.EqualTo([2]));
    }

    [TestCase(0, true)]
    [TestCase(1, false)]
    public void A_stranger_is_refused_only_where_there_are_roots(int roots, bool isTaken)
    {
        var receiver = new ReferenceImplementation();
        var stranger = TestAuthority.Generate().DataServer;
        Publication[] contents =
        [
            Publication.Of(Story.Deliveries[0].Dataset, Files[0].Bytes, stranger),
            Publication.LanguagePack("124XX00FRA.XML", "<languagePack/>"u8.ToArray(), Story.Now, stranger, 1),
        ];
        receiver.Reset(new ResetRequest(Story.Now, [.. Enumerable.Repeat(TestAuthority.Ephemeral.Root.Pem, roots)]));

        receiver.Receive(
            new ReceiveRequest(
                Story.Now,
                [
                    .. Packer
                        .Pack("TEST", Story.Now, contents, stranger)
                        .Select(file => new FileContent(file.Path, file.Bytes)),
                ]
            )
        );

        Assert.That(Numbers(receiver).Any(), Is.EqualTo(isTaken));
        Assert.That(
            receiver.List(new ListRequest(Story.Now)).SupportFiles,
            Is.EqualTo(isTaken ? new[] { new SupportFile("124XX00FRA.XML", 1) } : null)
        );
    }

    private static IEnumerable<int> Numbers(ReferenceImplementation receiver) =>
        receiver.List(new ListRequest(Story.Now)).Warnings.Select(warning => warning.Id.Number);
}

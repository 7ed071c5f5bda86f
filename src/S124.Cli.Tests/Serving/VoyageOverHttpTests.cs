using System.Diagnostics;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Roles.Services;
using S124.Signatures;

namespace S124.Cli.Tests.Serving;

/// <summary>
/// The Python receiver knows nothing of content verification, so it ends up right only if the service sends each
/// cancellation or a bulletin.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class VoyageOverHttpTests
{
    private static readonly DateTimeOffset Leaves = new(2025, 12, 20, 0, 0, 0, TimeSpan.Zero);
    private static readonly DateTimeOffset Returns = new(2026, 1, 14, 0, 0, 0, TimeSpan.Zero);

    [Test]
    public void The_Python_receiver_ends_the_Baltic_winter_with_the_right_warnings(
        [Values("iala", "secom")] string protocol,
        [Values] bool subscribes
    )
    {
        var python = new ProcessStartInfo(Prerequisite.Python(), ["examples/python-receiver/adapter.py"])
        {
            WorkingDirectory = Repository.Root,
        };
        using var receiver = new StdioConnection(python, TimeSpan.FromMinutes(1));
        using var service = new TestService(settings => settings with { Timeout = TimeSpan.FromDays(10) });
        var link = protocol == "iala" ? (IServiceLink)service.Iala : service.Secom;
        var delivered = 0;
        var isAway = false;
        receiver.Send(HelloOperation.Instance, new HelloRequest());
        receiver.Send(ResetOperation.Instance, new ResetRequest(service.Now));

        Enter();
        foreach (var file in TestService.Baltic)
        {
            var issued = TestService.TimeOf(file);
            var wasAway = isAway;
            isAway = issued >= Leaves && issued < Returns;
            if (isAway && !wasAway)
            {
                link.Leave();
            }
            else if (wasAway && !isAway)
            {
                Enter();
            }

            service.Publish(file);
            if (!isAway)
            {
                Deliver(subscribes ? link.Collect(TimeSpan.FromMinutes(1))! : link.Ask(null));
            }
        }

        // The last step of the voyage states these.
        var list = receiver.Send(
            ListOperation.Instance,
            new ListRequest(new DateTimeOffset(2026, 1, 17, 0, 0, 0, TimeSpan.Zero))
        );
        Assert.That(
            list.Warnings.Where(entry => entry.Status == WarningStatus.InForce && !IsBulletin(entry.Id))
                .Select(entry => $"{entry.Id.Series} {entry.Id.Number}/{entry.Id.Year}"),
            Is.EquivalentTo([
                "BALTIC SEA 38/2025",
                "GULF OF FINLAND 211/2025",
                "BALTIC SEA 2/2026",
                "GULF OF FINLAND 1/2026",
                "GULF OF FINLAND 2/2026",
            ])
        );
        Assert.That(list.Missing, Is.Null.Or.Empty);

        void Enter() => Deliver(subscribes ? link.Subscribe(null) : link.Ask(null));

        void Deliver(ServiceReply datasets)
        {
            Assert.That(
                datasets.Items.Select(payload => payload.Seal!.Flaw(TestAuthority.Ephemeral.Trust)),
                Is.All.Null
            );
            var files = datasets.Items.Select(payload => new FileContent($"{++delivered}.GML", payload.Data)).ToList();
            var reply = receiver.Send(ReceiveOperation.Instance, new ReceiveRequest(service.Now, files));
            Assert.That(reply.Rejected, Is.Null.Or.Empty);
        }
    }

    private static bool IsBulletin(MessageId id) =>
        TestService
            .Baltic.Select(file => Gml.DatasetReader.Read(file.Bytes).Dataset!)
            .Where(dataset =>
                (dataset.Id.Series, dataset.Id.Year, dataset.Id.Number) == (id.Series, id.Year, id.Number)
            )
            .Any(dataset => dataset.IsBulletin);
}

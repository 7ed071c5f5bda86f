using System.Collections.Concurrent;
using System.Net;
using S124.Adapters;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Roles.Services.Iala;
using S124.Conformance.Roles.Services.Secom;
using S124.Gml;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Signatures;

namespace S124.Cli.Tests.Serving;

/// <summary>
/// The reference service on loopback, with a clock that the test moves and a record of all that it was asked.
/// </summary>
internal sealed class TestService : IDisposable
{
    private readonly WebServer server;

    public TestService(Func<ServiceSettings, ServiceSettings>? change = null)
    {
        var settings = new ServiceSettings(() => Now, () => Now, TestAuthority.Ephemeral);
        Reference = new ReferenceService(change?.Invoke(settings) ?? settings);
        server = new WebServer(new IPEndPoint(IPAddress.Loopback, 0), async request =>
        {
            var reply = await Reference.Answer(request);
            Exchanges.Enqueue((request, reply));
            return reply;
        });
        Iala = new IalaLink(Client("iala"), ServedShip.Identifier);
        Secom = new SecomLink(Client("secom"), TestAuthority.Ephemeral, () => Now);
    }

    /// <summary>What the coordinators of a voyage issue.</summary>
    public static IReadOnlyList<FileContent> Baltic { get; } =
        VoyagePublication.Issued(Repository.Path("scenarios/baltic-winter.feature"));

    public DateTimeOffset Now { get; set; } = new(2025, 12, 1, 0, 0, 0, TimeSpan.Zero);

    public ReferenceService Reference { get; }

    public IalaLink Iala { get; }

    public SecomLink Secom { get; }

    public ConcurrentQueue<(WireRequest Request, WireReply Reply)> Exchanges { get; } = [];

    public static DateTimeOffset TimeOf(FileContent file) =>
        DatasetReader.Read(file.Bytes).Dataset!.Preamble.PublicationTime;

    public ServiceClient Client(string path) => new(new ServiceEndpoint($"{server.Url}{path}"), path);

    public void Publish(FileContent file)
    {
        Now = TimeOf(file) > Now ? TimeOf(file) : Now;
        Assert.That(Reference.Datasets.Publish(file), Is.Null);
        Reference.RunDueWork().GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        Iala.Cut();
        Secom.Cut();
        Reference.Secom.Close();
        server.Dispose();
    }
}

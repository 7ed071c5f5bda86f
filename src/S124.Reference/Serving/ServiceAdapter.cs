using System.Security.Cryptography;
using S124.Adapters;
using S124.Model;
using S124.Signatures;

namespace S124.Reference.Serving;

/// <summary>The service role: it runs a <see cref="ReferenceService"/> on loopback, by the suite's clock.</summary>
internal sealed class ServiceAdapter
{
    /// <summary>How many real seconds the suite should allow a long poll.</summary>
    private const double LongPollDelay = 20;

    private readonly Dictionary<string, Consumer> ships = [];
    private ReferenceService? service;
    private long nowInTicks;

    private ReferenceService Service =>
        service ?? throw new InvalidOperationException("No service is open. Send 'open' first.");

    /// <summary>The web server's threads read the time, too.</summary>
    private DateTimeOffset Now
    {
        get => new(Volatile.Read(ref nowInTicks), TimeSpan.Zero);
        set => Volatile.Write(ref nowInTicks, value.UtcTicks);
    }

    /// <summary>The settings of a service that trusts the request's ship, and goes by the suite's clock.</summary>
    public ServiceSettings SettingsFor(OpenRequest request) =>
        new(Clock: () => Now, LinkClock: () => Now, TestAuthority.Ephemeral)
        {
            Clients = [.. request.Certificates.Take(1).Select(Decode)],
            RegisteredCallback = request.Callback,
        };

    /// <summary>Closes the last service, and gives the next one its addresses.</summary>
    public OpenReply Open(ReferenceService next, DateTimeOffset now)
    {
        service?.Secom.Close();
        ships.Clear();
        Now = now;
        service = next;
        var url = LoopbackServices.Add(next);
        return new OpenReply(
            new ServiceEndpoint($"{url}iala/", LongPollDelay),
            new ServiceEndpoint($"{url}secom/", Delay: 0),
            [next.Settings.Authority.Root.Pem]
        );
    }

    public void Publish(PublishRequest request)
    {
        Now = request.Now;
        foreach (var file in request.Files)
        {
            if (Service.Datasets.Publish(file) is { } refusal)
            {
                throw new InvalidDataException($"{file.Path}: {refusal}");
            }
        }

        Service.RunDueWork().GetAwaiter().GetResult();
    }

    public FetchReply Fetch(FetchRequest request)
    {
        Now = request.Now;
        var datasets = Service.Datasets;
        var query = new ServiceQuery(Area.Read(request.Area, "area"), request.Series?.Series, request.Series?.Agency);
        return request switch
        {
            { Want: "series" } => new FetchReply(Series: datasets.Series()),
            { Want: "bulletin" } => Reply(new Batch(datasets.Bulletins(query), Complete: false)),
            { Want: "warnings", Ids: { } ids } => Reply(
                new Batch(datasets.Named([.. ids.Select(ToWarningId)]), Complete: false)
            ),
            { Want: "warnings" } => Reply(datasets.Take(ConsumerOf(request.Ship), query)),
            _ => throw new InvalidDataException("'want' has to be warnings, bulletin or series."),
        };
    }

    private static FetchReply Reply(Batch batch) =>
        new([.. batch.Datasets.Select(published => published.File)], batch.Complete);

    private static WarningId ToWarningId(MessageId id) => new(id.Agency, id.Series, id.Year, id.Number, default);

    private static Certificate Decode(string pem) =>
        Certificate.Decode(Convert.FromBase64String(pem[PemEncoding.Find(pem).Base64Data]))
        ?? throw new InvalidDataException("The ship's certificate is damaged.");

    /// <summary>A ship that gives no name is sent everything each time.</summary>
    private Consumer ConsumerOf(string? ship)
    {
        if (ship is null)
        {
            return new Consumer();
        }

        ships.TryAdd(ship, new Consumer());
        return ships[ship];
    }
}

using System.Security.Cryptography;
using S124.Adapters;
using S124.Model;
using S124.Reference.Serving;
using S124.Signatures;

namespace S124.Reference;

[Declares(Roles = ["service"], Capabilities = ["fetch", "iala", "secom", "series-requests", "subscription"])]
public partial class ReferenceImplementation : IFetchService
{
    private readonly Dictionary<string, Consumer> fetchers = [];
    private ReferenceService? station;
    private long serviceTicks;

    internal StationRules StationRules { get; init; } = StationRules.Standard;

    private ReferenceService Station =>
        station ?? throw new InvalidOperationException("No service is open. Send 'open' first.");

    /// <inheritdoc/>
    public virtual OpenReply Open(OpenRequest request)
    {
        station?.Secom.Close();
        fetchers.Clear();
        SetServiceTime(request.Now);
        var authority = TestAuthority.Ephemeral;
        station = new ReferenceService(
            new ServiceSettings(ServiceTime, ServiceTime, authority)
            {
                Rules = StationRules,
                Clients = [.. request.Certificates.Take(1).Select(Decode)],
            }
        );
        var url = LoopbackServices.Add(station);
        return new OpenReply(
            new ServiceEndpoint($"{url}iala/", StationRules.LongPollDelay),
            new ServiceEndpoint($"{url}secom/", Delay: 0),
            [authority.Root.Pem]
        );

        static Certificate Decode(string pem) =>
            Certificate.Decode(Convert.FromBase64String(pem[PemEncoding.Find(pem).Base64Data]))
            ?? throw new InvalidDataException("The ship's certificate is damaged.");
    }

    /// <inheritdoc/>
    public virtual void Publish(PublishRequest request)
    {
        SetServiceTime(request.Now);
        foreach (var file in request.Files)
        {
            if (Station.Feed.Publish(file) is { } refusal)
            {
                throw new InvalidDataException($"{file.Path}: {refusal}");
            }
        }

        Station.Tend().GetAwaiter().GetResult();
    }

    /// <inheritdoc/>
    public virtual FetchReply Fetch(FetchRequest request)
    {
        SetServiceTime(request.Now);
        var (feed, interest) = (
            Station.Feed,
            new ServiceQuery(Area.Read(request.Area, "area"), request.Series?.Series, request.Series?.Agency)
        );
        if (request.Want == "series")
        {
            return new FetchReply(Series: feed.Series());
        }

        var batch = request switch
        {
            { Want: "bulletin" } => new Batch(
                feed.Offering(interest).FindAll(offer => offer.IsBulletin),
                Complete: false
            ),
            { Want: "warnings", Ids: { } ids } => new Batch(
                feed.Named([.. ids.Select(id => new WarningId(id.Agency, id.Series, id.Year, id.Number, default))]),
                Complete: false
            ),
            { Want: "warnings", Ship: { } ship } => feed.Take(
                fetchers.GetValueOrDefault(ship) ?? (fetchers[ship] = new Consumer()),
                interest
            ),
            { Want: "warnings" } => feed.Take(new Consumer(), interest),
            _ => throw new InvalidDataException("'want' has to be warnings, bulletin or series."),
        };
        return new FetchReply([.. batch.Offers.Select(offer => offer.File)], batch.Complete);
    }

    private DateTimeOffset ServiceTime() => new(Volatile.Read(ref serviceTicks), TimeSpan.Zero);

    private void SetServiceTime(DateTimeOffset now) => Volatile.Write(ref serviceTicks, now.UtcTicks);
}

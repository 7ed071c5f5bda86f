using S124.Adapters;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving.Secom;
using S124.Signatures;

namespace S124.Reference.Receiving;

/// <summary>The receiver role: it takes deliveries, and lists what is in force (PS 9.2).</summary>
internal sealed class ReferenceReceiver(DeliveryLoader loader)
{
    private readonly List<ReceiveRequest> journal = [];

    /// <summary>Every delivery so far. The journal stands for the disk: nothing else of a delivery outlives a restart.</summary>
    public IReadOnlyList<ReceiveRequest> Journal => journal;

    public IWarningStore Store => Offers.HasWithdrawn ? new StoreWithOffers(loader.Store, Offers) : loader.Store;

    /// <summary>What the receiver has learnt from services. It is on the disk too.</summary>
    public ServiceOffers Offers { get; private set; } = new();

    public TrustStore? Trust => loader.Trust;

    public WeatherStore Weather => loader.Weather;

    /// <summary>The roots under which exchange sets are signed, or null if the request gives none.</summary>
    public static TrustStore? TrustIn(ResetRequest request) =>
        request.Trust is { Count: > 0 } ? TrustStore.FromPem(request.Trust) : null;

    public static ReferenceReceiver Empty(TrustStore? trust) => new(new S98Loader(new WarningStore(), trust));

    public ReceiveReply Receive(ReceiveRequest request)
    {
        journal.Add(request);
        var files = InputSets.Of(request.Files.Select(file => new SetFile(file.Path, file.Bytes)));
        List<Rejection> rejected = [];
        foreach (var item in loader.Open(files))
        {
            if (item.Apply(request.Now) is { } reason)
            {
                rejected.Add(new Rejection(item.Path, reason));
            }
        }

        return new ReceiveReply(rejected.Count > 0 ? rejected : null);
    }

    public ListReply List(DateTimeOffset now)
    {
        var navigational = Store
            .Entries(now)
            .Select(held => new ListedWarning(held.Dataset.Id.ToMessageId(), held.Status));
        var missing = Store.Missing().Select(id => id.ToMessageId());
        var supportFiles = loader.SupportFiles.ToList();
        return new ListReply(
            [.. navigational, .. Weather.List(now)],
            [.. missing],
            supportFiles.Count > 0 ? supportFiles : null
        );
    }

    /// <summary>The navigational warnings that are in force, in order of arrival.</summary>
    public IEnumerable<Dataset> InForce(DateTimeOffset now) =>
        Store.Entries(now).Where(held => held.IsInForce).Select(held => held.Dataset);

    /// <summary>
    /// Whether some of a warning's geometry was guessed or left out, so that no filter may hide the warning.
    /// </summary>
    public bool MayLieAnywhere(Dataset warning) => loader.PlaceDoubts.ContainsKey(warning.Id);

    /// <summary>The receiver after its power has been off.</summary>
    public ReferenceReceiver Restarted() => Replay(journal);

    /// <summary>The receiver as it was at an earlier time.</summary>
    public ReferenceReceiver AsAt(DateTimeOffset time) => Replay(journal.Where(delivery => delivery.Now <= time));

    private ReferenceReceiver Replay(IEnumerable<ReceiveRequest> deliveries)
    {
        var receiver = Empty(loader.Trust);
        receiver.Offers = Offers;
        foreach (var delivery in deliveries)
        {
            receiver.Receive(delivery);
        }

        return receiver;
    }
}

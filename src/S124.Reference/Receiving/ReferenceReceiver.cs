using S124.Adapters;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference;

[Declares(Roles = ["receiver"], Capabilities = ["clock", "exchange-set", "history", "missing", "support-files"])]
public partial class ReferenceImplementation : IReceiver
{
    private WarningStore? store;
    private DeliveryLoader? intake;
    private TrustStore? trust;

    internal Func<WarningStore> NewStore { get; init; } = () => new WarningStore(ReceiverRules.Standard);

    internal IntakeRules IntakeRules { get; init; } = IntakeRules.Standard;

    internal WarningStore Store => store ??= NewStore();

    internal WeatherStore Weather => Intake.Weather;

    private DeliveryLoader Intake => intake ??= new DeliveryLoader(Store, trust, IntakeRules);

    /// <inheritdoc/>
    public virtual void Reset(ResetRequest request)
    {
        (store, intake, trust) = (
            null,
            null,
            request.Trust is { Count: > 0 } ? TrustStore.FromPem(request.Trust) : null
        );
        journal = [];
    }

    /// <inheritdoc/>
    public virtual ReceiveReply Receive(ReceiveRequest request)
    {
        journal.Add(request);
        var items = Intake.Open(InputSets.Of(request.Files.Select(file => new SetFile(file.Path, file.Bytes))));
        List<Rejection> rejected =
        [
            .. items
                .Select(item => new Rejection(item.Path, item.Apply(request.Now)))
                .Where(rejection => rejection.Reason is not null),
        ];
        return new ReceiveReply(rejected.Count > 0 ? rejected : null);
    }

    /// <inheritdoc/>
    public virtual ListReply List(ListRequest request) =>
        new(
            [
                .. Store
                    .Entries(request.Now)
                    .Select(entry => new ListedWarning(ToMessageId(entry.Dataset.Id), Ending.Status(entry.Ending))),
                .. Weather.List(request.Now),
            ],
            [.. Store.Missing().Select(ToMessageId)],
            Intake.SupportFiles.Any() ? [.. Intake.SupportFiles] : null
        );

    internal static MessageId ToMessageId(WarningId id) =>
        new(id.Agency, id.Series, id.Year, id.Number, id.Scope.Name, id.Mrn);
}

using S124.Adapters;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Blind;

/// <summary>Further places at which a fault can be put into the reference receiver.</summary>
internal static class FaultyReceiver
{
    public static SeededFault InStatus(string id, string clause, string mistake, Func<StoreView, bool> hasEnded) =>
        new(id, Role.Receiver, clause, mistake, () =>
            new ConfigurableReceiver { NewStore = () => new StatusStore(hasEnded) }
        );

    public static SeededFault InStoring(string id, string clause, string mistake, Func<Dataset, Dataset> change) =>
        new(id, Role.Receiver, clause, mistake, () =>
            new ConfigurableReceiver { NewStore = () => new ChangingStore(change) }
        );

    public static SeededFault InDisplay(string id, string clause, string mistake, DisplayRules rules) =>
        new(id, Role.Receiver, clause, mistake, () => new ConfigurableReceiver { DisplayRules = rules });

    public static SeededFault InLoader(string id, string clause, string mistake, LoaderRules rules) =>
        InLoader(id, clause, mistake, rules.NewLoader);

    public static SeededFault InLoader(
        string id,
        string clause,
        string mistake,
        Func<IWarningStore, TrustStore?, DeliveryLoader> newLoader
    ) => new(id, Role.Receiver, clause, mistake, () => new ConfigurableReceiver { NewLoader = newLoader });

    public static SeededFault InFilter(string id, string clause, string mistake, FilterFactory<Dataset> filter) =>
        new(id, Role.Receiver, clause, mistake, () => new ConfigurableReceiver { NewFilter = filter });

    public static SeededFault InRestart(
        string id,
        string clause,
        string mistake,
        Func<IReadOnlyList<ReceiveRequest>, DateTimeOffset, IEnumerable<ReceiveRequest>> stored
    ) => new(id, Role.Receiver, clause, mistake, () => new ConfigurableReceiver { Stored = stored });

    internal sealed class ChangingStore(Func<Dataset, Dataset> change) : ConfigurableStore
    {
        public override string? Add(Dataset dataset, DateTimeOffset now) => base.Add(change(dataset), now);
    }

    private sealed class StatusStore(Func<StoreView, bool> hasEnded) : ConfigurableStore
    {
        public override Ending? EndOf(Dataset dataset, DateTimeOffset now)
        {
            var ending = base.EndOf(dataset, now);
            if (!hasEnded(new StoreView(dataset, Held.Values, ending, now)))
            {
                return null;
            }

            return ending ?? new Ending(EndingKind.Cancellation, now);
        }
    }
}

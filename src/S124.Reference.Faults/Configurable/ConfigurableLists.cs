using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.S128;

namespace S124.Reference.Faults.Configurable;

/// <summary>S-128 lists whose decisions can be changed. By default each is the reference's.</summary>
internal sealed class ConfigurableLists : InForceLists
{
    /// <summary>The text that two warnings share if one list speaks for both.</summary>
    public Func<WarningId, string>? Reach { get; init; }

    /// <summary>What a list's time of issue is taken to be, given how many lists came before.</summary>
    public Func<DateTimeOffset?, int, DateTimeOffset?> Issued { get; init; } = (issued, _) => issued;

    public Func<Dataset, DateTimeOffset, bool>? Prior { get; init; }

    private int Count { get; set; }

    public static ConfigurableReceiver Receiver(Func<ConfigurableLists> lists) =>
        new() { NewLoader = (store, trust) => new DeliveryLoader(store, trust) { Lists = lists() } };

    public override string? Add(InForceList list, string fileName, DateTimeOffset? issued) =>
        base.Add(list, fileName, Issued(issued, Count++));

    protected override string ReachOf(WarningId id) => Reach?.Invoke(id) ?? base.ReachOf(id);

    protected override bool IsPrior(Dataset dataset, DateTimeOffset issued) =>
        Prior?.Invoke(dataset, issued) ?? base.IsPrior(dataset, issued);
}

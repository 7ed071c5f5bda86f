using S124.ExchangeSets;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Workflows.Status;

/// <summary>What the reference receiver makes of some files, when it gets each at its time of publication.</summary>
internal sealed class ReplayedFiles
{
    private const string BareFileRefusal = "It is not authentic (unsigned: it is in no exchange set).";

    private readonly List<DeliveredItem> taken = [];
    private readonly List<string> refusals = [];

    /// <param name="trust">With roots, only what is signed under them has any effect, and so no bare file has.</param>
    /// <param name="until">What is published after this time is left out.</param>
    /// <param name="areBareFilesSigned">Whether a service's signature has vouched for each bare file.</param>
    public ReplayedFiles(
        InputSets files,
        TrustStore? trust = null,
        DateTimeOffset? until = null,
        bool areBareFilesSigned = false
    )
    {
        Loader = new DeliveryLoader(Store, trust);
        var unsigned = trust is null || areBareFilesSigned ? [] : files.Loose;
        var items = Loader
            .Open(files with { Loose = [.. files.Loose.Except(unsigned)] })
            .Concat(unsigned.Select(file => DeliveredItem.Refused(file.Path, at: null, BareFileRefusal)))
            .OrderBy(item => item.At)
            .ThenBy(item => item.Path, StringComparer.Ordinal)
            .ToList();
        HasDataset = items.Exists(item => item.Dataset is not null || item.IsWeather || item.IsList);
        items.RemoveAll(item => item.At > until);
        items.ForEach(Apply);
    }

    public WarningStore Store { get; } = new();

    public DeliveryLoader Loader { get; }

    /// <summary>Whether any file held a dataset, whatever became of the dataset.</summary>
    public bool HasDataset { get; }

    /// <summary>What took effect, in order of publication.</summary>
    public IReadOnlyList<DeliveredItem> Taken => taken;

    /// <summary>Each file that was not taken, and why.</summary>
    public IReadOnlyList<string> Refusals => refusals;

    private void Apply(DeliveredItem item)
    {
        if (item.Apply(item.At ?? DateTimeOffset.MinValue) is not { } reason)
        {
            taken.Add(item);
            return;
        }

        var place = item.Line is { } line ? $"{item.Path}:{line}" : item.Path;
        refusals.Add($"{place}: {reason}");
    }
}

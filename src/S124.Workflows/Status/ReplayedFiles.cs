using S124.ExchangeSets;
using S124.Gml;
using S124.Inputs;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Workflows.Status;

/// <summary>What the reference receiver makes of some files, when it gets each at its time of publication.</summary>
internal sealed class ReplayedFiles
{
    private const string BareFileRefusal = "It is not authentic (unsigned: it is in no exchange set).";

    private const string MisfiledRefusal =
        "It is a warning, but the catalogue has no dataset entry for it, so it is not loaded (PS 9.5).";

    private readonly List<string> wrappers = [];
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
        var opened = Loader
            .Open(files with { Loose = [.. files.Loose.Except(unsigned)] })
            .Concat(unsigned.Select(file => DeliveredItem.Refused(file.Path, at: null, BareFileRefusal)))
            .ToList();
        var misfiled = files.Sets.SelectMany(Misfiled).ToList();
        var misfiledPaths = misfiled.Select(item => item.Path).ToHashSet();
        opened.RemoveAll(item => misfiledPaths.Contains(item.Path));
        opened.AddRange(misfiled);
        LeftOut = [.. files.LeftOut, .. OtherProducts(files, opened)];
        var items = opened
            .SelectMany(Unwrap)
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

    /// <summary>What lay at the paths and never reached the receiver, or is no concern of a receiver of warnings.</summary>
    public IReadOnlyList<LeftOutInput> LeftOut { get; }

    /// <summary>The files that wrap datasets, each with what is wrong with that.</summary>
    public IReadOnlyList<string> Wrappers => wrappers;

    private static IEnumerable<DeliveredItem> Misfiled(ExchangeSet set) =>
        set.Misfiled()
            .Select(misfiled => DeliveredItem.Refused(set.PathOf(misfiled.Entry), set.Issued, MisfiledRefusal));

    private static IEnumerable<LeftOutInput> OtherProducts(InputSets files, List<DeliveredItem> opened)
    {
        var paths = opened.Select(item => item.Path).ToHashSet();
        return from set in files.Sets
            from file in set.Files
            where file != set.SignatureFile && !paths.Contains(file.Path)
            select LeftOutInput.PassedOver(file.Path, "its entry in the catalogue is not that of a warning");
    }

    private IEnumerable<DeliveredItem> Unwrap(DeliveredItem item)
    {
        var parts = item.Reading is { HoldsSeveral: true } ? Wrapper.Split(item.Path, item.Content!) : [];
        if (parts.Count == 0)
        {
            return [item];
        }

        wrappers.Add($"{item.Path}: {item.Reading!.Problem!.Message} Its warnings are read all the same.");
        var datasets = new InputSets([], parts);
        return Loader.Open(datasets).Select(wrapped => wrapped with { Authentication = item.Authentication });
    }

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

using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;
using S124.Signatures;
using S124.Weather;
using S124.Xml;

namespace S124.Reference.ExchangeSets;

/// <summary>The way into a <see cref="WarningStore"/> for files: it authenticates exchange sets, and applies their fileless entries.</summary>
internal sealed class DeliveryLoader(WarningStore store, TrustStore? trust, IntakeRules rules)
{
    private readonly Dictionary<string, List<HeldFile>> files = new(SetPath.Comparer);

    /// <summary>Kept for good, so that a cancellation also ends a dataset that arrives after it.</summary>
    private readonly Dictionary<string, List<(ExchangeSet Set, CatalogueEntry Entry, Ending Ending)>> cancellations =
        new(SetPath.Comparer);

    private readonly SortedDictionary<string, int> supportFiles = new(SetPath.Comparer);

    public IEnumerable<SupportFile> SupportFiles => supportFiles.Select(file => new SupportFile(file.Key, file.Value));

    /// <summary>The warnings with a geometry that could not be read. They may lie anywhere, so no filter hides them.</summary>
    public HashSet<WarningId> PartlyPlaced { get; } = [];

    /// <summary>The S-412 warnings, which come by the same way and are kept apart.</summary>
    public WeatherStore Weather { get; } = new();

    /// <summary>The names of files that were cancelled and never arrived.</summary>
    public IEnumerable<string> UnmatchedCancellations => cancellations.Keys.Where(name => !files.ContainsKey(name));

    /// <summary>Reads and authenticates a delivery. Nothing takes effect until its items are applied.</summary>
    public IEnumerable<DeliveredItem> Open(InputSets consignment) =>
        consignment
            .Sets.SelectMany(Open)
            .Concat(consignment.Loose.Select(file => Dataset(file.Path, file.Bytes, file.Bytes, [])));

    private IEnumerable<DeliveredItem> Open(ExchangeSet set)
    {
        if (
            (
                set.Catalogue is null
                    ? $"The set has no readable {SetPath.Catalogue}. {set.CatalogueXml?.Problem?.Message}".Trim()
                    : rules.Refusal(set)
            ) is
            { } refusal
        )
        {
            return set.Files.Select(file => DeliveredItem.Refused(file.Path, set.Issued, refusal));
        }

        var catalogue = set.AuthenticateCatalogue(trust);
        var isAccepted = Accepts(catalogue);
        var first = set.Entries.Select(entry => entry.Issued).Append(set.Issued).Min();
        return
        [
            isAccepted
                ? new DeliveredItem(set.CataloguePath, first, _ => null, catalogue)
                : DeliveredItem.Refused(
                    set.CataloguePath,
                    first,
                    $"The catalogue is not authentic ({catalogue.Explanation})."
                ),
            .. rules
                .Entries(set)
                .Select(entry => Open(set, entry, rules.ObeysCatalogue(isAccepted)))
                .OfType<DeliveredItem>(),
            .. set.Unlisted.Select(file =>
                rules.LoadsUnlisted
                    ? Dataset(file.Path, file.Bytes, file.Bytes, [])
                    : DeliveredItem.Refused(
                        file.Path,
                        first,
                        "The catalogue does not list it, so nothing vouches for it (PS 9.5)."
                    )
            ),
        ];
    }

    /// <summary>Null for what is no concern of a store of warnings, such as a chart in the same set.</summary>
    private DeliveredItem? Open(ExchangeSet set, CatalogueEntry entry, bool isObeyed)
    {
        var (path, issued, file) = (set.PathOf(entry), entry.Issued ?? set.Issued, set.FileOf(entry));
        if (
            entry.Kind == EntryKind.Catalogue
            || !(
                entry.ClaimsS124 || entry.Name.StartsWith("124", StringComparison.Ordinal) || MayBeWarning(entry, file)
            )
        )
        {
            return null;
        }

        if (entry.Withdraws && !IsCancellingDataset(set, entry, file))
        {
            return isObeyed
                ? new DeliveredItem(path, issued, now => Withdraw(set, entry, issued ?? now))
                : DeliveredItem.Refused(path, issued, "Its withdrawal is in a catalogue that is not authentic.");
        }

        if (file is null)
        {
            return DeliveredItem.Refused(
                path,
                issued,
                $"The catalogue lists '{entry.FileName}', which is not in the set."
            );
        }

        var authentication = set.Authenticate(entry, trust);
        if (!Accepts(authentication))
        {
            return DeliveredItem.Refused(path, issued, $"It is not authentic ({authentication.Explanation}).");
        }

        try
        {
            var item =
                entry.Kind == EntryKind.SupportFile
                    ? new DeliveredItem(path, issued, _ => Keep(entry))
                    : Dataset(path, set.ContentOf(entry)!, file.Bytes, entry.Signatures);
            return item with { Authentication = authentication };
        }
        catch (InvalidDataException error)
        {
            return DeliveredItem.Refused(path, issued, error.Message);
        }
    }

    /// <summary>A producer may give the cancelling dataset itself the purpose <c>cancellation</c>, and it is then loaded like any other.</summary>
    private static bool IsCancellingDataset(ExchangeSet set, CatalogueEntry entry, SetFile? file) =>
        file is not null
        && DatasetReader.Read(file.Bytes).Dataset is { } dataset
        && ReceiverRules.Standard.Cancelled(dataset).Any()
        && !set.Entries.Any(other => !other.Withdraws && set.FileOf(other) == file);

    /// <summary>The IHO's own test sets file warnings under another product, so any GML is looked into.</summary>
    private static bool MayBeWarning(CatalogueEntry entry, SetFile? file) =>
        entry.Kind == EntryKind.Dataset
        && SetPath.MayBeDataset(entry.Name)
        && (
            file is null
            || entry.Product == WeatherProduct.Id
            || entry.Name.StartsWith("412", StringComparison.Ordinal)
            || file.Bytes.AsSpan().IndexOf("iho.int/S124"u8) >= 0
            || file.Bytes.AsSpan().IndexOf("iho.int/S412"u8) >= 0
        );

    private DeliveredItem Dataset(string path, byte[] content, byte[] signed, IReadOnlyList<Signature> signatures)
    {
        var tree = XmlTree.Parse(content);
        if (WeatherReader.Read(tree) is { } weather)
        {
            return new DeliveredItem(path, weather.Warnings.Min(warning => warning.Issued), _ => Weather.Add(weather))
            {
                Line = weather.Problem?.Line,
                IsWeather = !weather.IsRefused,
            };
        }

        var read = DatasetReader.Read(tree);
        if (read.Dataset is not null && read.Deviations.Any(deviation => deviation.Kind == DeviationKind.BadGeometry))
        {
            PartlyPlaced.Add(read.Dataset.Id);
        }

        return read.Dataset is not { } dataset
            ? DeliveredItem.Refused(path, null, read.Problem!.Message) with
            {
                Line = read.Problem.Line,
            }
            : new DeliveredItem(path, dataset.Preamble.PublicationTime, now =>
                store.Add(dataset, now) ?? Hold(SetPath.Name(path), new HeldFile(dataset.Id, signed, signatures))
            )
            {
                Dataset = dataset,
            };
    }

    private string? Hold(string name, HeldFile file)
    {
        var namesakes = Filed(files, name);
        if (namesakes.Exists(held => held.Bytes.AsSpan().SequenceEqual(file.Bytes)))
        {
            return null;
        }

        namesakes.Add(file);
        foreach (
            var order in (cancellations.GetValueOrDefault(rules.Filing(name)) ?? []).Where(order =>
                rules.Identifies(order.Set, order.Entry, file)
            )
        )
        {
            store.Cancel(file.Id, order.Ending);
        }

        return null;
    }

    private string? Withdraw(ExchangeSet set, CatalogueEntry entry, DateTimeOffset at)
    {
        if (entry.Kind == EntryKind.SupportFile)
        {
            supportFiles.Remove(entry.Name);
            return null;
        }

        var ending = new Ending(EndingKind.FilelessCancellation, at);
        Filed(cancellations, entry.Name).Add((set, entry, ending));
        var namesakes = files.GetValueOrDefault(rules.Filing(entry.Name)) ?? [];
        var targets = namesakes.FindAll(file => rules.Identifies(set, entry, file));
        targets.ForEach(file => store.Cancel(file.Id, ending));
        return namesakes.Count > 0 && targets.Count == 0
            ? "Its cancellation does not carry the signature of the file that is held, and is not obeyed."
            : null;
    }

    private string? Keep(CatalogueEntry entry)
    {
        supportFiles[entry.Name] = Math.Max(entry.EditionNumber ?? 1, supportFiles.GetValueOrDefault(entry.Name));
        return null;
    }

    private bool Accepts(Authentication authentication) => rules.Accepts(authentication.Status, trust is not null);

    private List<T> Filed<T>(Dictionary<string, List<T>> index, string name)
    {
        index.TryAdd(rules.Filing(name), []);
        return index[rules.Filing(name)];
    }
}

/// <summary>One thing that a delivery brings: a dataset, a fileless entry, a support file, a catalogue.</summary>
/// <param name="At">When it was published or issued, where that is known.</param>
/// <param name="Apply">Makes it take effect at a time, or says why it is refused.</param>
/// <param name="Authentication">What its signatures say, if it was accepted by them.</param>
internal sealed record DeliveredItem(
    string Path,
    DateTimeOffset? At,
    Func<DateTimeOffset, string?> Apply,
    Authentication? Authentication = null
)
{
    public Dataset? Dataset { get; init; }

    /// <summary>Whether it is an S-412 dataset that could be read.</summary>
    public bool IsWeather { get; init; }

    /// <summary>Where a file that cannot be read goes wrong.</summary>
    public int? Line { get; init; }

    public static DeliveredItem Refused(string path, DateTimeOffset? at, string reason) => new(path, at, _ => reason);
}

/// <summary>What is kept of a loaded file, to know its fileless cancellation by.</summary>
internal sealed record HeldFile(WarningId Id, byte[] Bytes, IReadOnlyList<Signature> Signatures);

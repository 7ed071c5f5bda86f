using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;
using S124.Routes;
using S124.S128;
using S124.Signatures;
using S124.Weather;
using S124.Xml;

namespace S124.Reference.ExchangeSets;

/// <summary>
/// Takes files into a store. It authenticates exchange sets and applies their fileless entries (PS 9.3 and 9.5).
/// </summary>
internal class DeliveryLoader(IWarningStore store, TrustStore? trust)
{
    /// <summary>The loaded files by name, which is unique the world over (PS 9.7).</summary>
    private readonly Dictionary<string, List<LoadedFile>> files = new(SetPath.Comparer);

    /// <summary>Kept for good, so that a cancellation also ends a dataset that arrives later.</summary>
    private readonly Dictionary<string, List<FilelessCancellation>> cancellations = new(SetPath.Comparer);

    private readonly SortedDictionary<string, int> supportFileEditions = new(SetPath.Comparer);

    public IWarningStore Store => field ??= new StoreWithLists(store, Lists);

    /// <summary>The S-128 lists, which stand for bulletins.</summary>
    public InForceLists Lists { get; init; } = new();

    /// <summary>The names of files that an S-128 list has in force, and that neither arrived nor were cancelled.</summary>
    public IEnumerable<string> MissingFiles => Lists.MissingFiles.Where(name => !cancellations.ContainsKey(name));

    public TrustStore? Trust => trust;

    /// <summary>The S-412 warnings, which come by the same way and are kept apart.</summary>
    public WeatherStore Weather { get; } = new();

    /// <summary>The warnings whose geometry was guessed or partly left out, and how. They may lie anywhere.</summary>
    public Dictionary<WarningId, string> PlaceDoubts { get; } = [];

    public IEnumerable<SupportFile> SupportFiles =>
        supportFileEditions.Select(file => new SupportFile(file.Key, file.Value));

    /// <summary>The names of files that were cancelled and never arrived.</summary>
    public IEnumerable<string> UnmatchedCancellations => cancellations.Keys.Where(name => !files.ContainsKey(name));

    /// <summary>Reads and authenticates a delivery. Nothing takes effect until its items are applied.</summary>
    public IEnumerable<DeliveredItem> Open(InputSets delivery) =>
        delivery.Sets.SelectMany(OpenSet).Concat(delivery.Loose.Select(OpenBareFile));

    protected static IEnumerable<DeliveredItem> RefuseWhole(ExchangeSet set, string reason) =>
        set.Files.Select(file => DeliveredItem.Refused(file.Path, set.Issued, reason));

    /// <summary>Each entry is taken or refused alone, so one bad file hides no warning beside it (PS 9.2.1).</summary>
    protected virtual IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
    {
        if (set.Catalogue is null)
        {
            var problem = set.CatalogueXml?.Problem?.Message;
            return RefuseWhole(set, $"The set has no readable {SetPath.Catalogue}. {problem}".Trim());
        }

        var authentication = set.AuthenticateCatalogue(trust);
        var isAuthentic = IsAcceptable(authentication.Status);
        var earliest = set.Entries.Select(entry => entry.Issued).Append(set.Issued).Min();
        var catalogue = isAuthentic
            ? new DeliveredItem(set.CataloguePath, earliest, _ => null) { Authentication = authentication }
            : DeliveredItem.Refused(
                set.CataloguePath,
                earliest,
                $"The catalogue is not authentic ({authentication.Explanation})."
            );
        var listed = set.Entries.Select(entry => OpenEntry(set, entry, isAuthentic)).OfType<DeliveredItem>();
        var unlisted = set.Unlisted.Select(file =>
            DeliveredItem.Refused(
                file.Path,
                earliest,
                "The catalogue does not list it, so nothing vouches for it (PS 9.5)."
            )
        );
        return [catalogue, .. listed, .. unlisted];
    }

    /// <summary>Null for what is no concern of a store of warnings, such as a chart in the same set.</summary>
    protected virtual DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic)
    {
        var file = set.FileOf(entry);
        if (!ConcernsWarnings(entry, file))
        {
            return null;
        }

        var path = set.PathOf(entry);
        var issued = entry.Issued ?? set.Issued;
        if (entry.Withdraws && !IsCancellingDataset(set, file))
        {
            return isCatalogueAuthentic
                ? OpenWithdrawal(set, entry, path, issued)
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
        if (!IsAcceptable(authentication.Status))
        {
            return DeliveredItem.Refused(path, issued, $"It is not authentic ({authentication.Explanation}).");
        }

        try
        {
            var item =
                entry.Kind == EntryKind.SupportFile
                    ? new DeliveredItem(path, issued, _ => KeepSupportFile(entry))
                    : OpenDataset(path, set.ContentOf(entry)!, entry.Signatures, entry.Issued);
            return item with { Authentication = authentication };
        }
        catch (InvalidDataException error)
        {
            return DeliveredItem.Refused(path, issued, error.Message);
        }
    }

    /// <summary>PS 9.5. Without trusted roots, only what is provably altered can be refused.</summary>
    protected virtual bool IsAcceptable(Authenticity authenticity) =>
        trust is null ? authenticity != Authenticity.Altered : authenticity == Authenticity.Trusted;

    /// <summary>Whether a fileless cancellation is of this very file, by its signature (S-100 17-4.4.1).</summary>
    protected virtual bool Identifies(FilelessCancellation cancellation, LoadedFile file)
    {
        var isNeitherSigned = cancellation.Entry.Signatures.Count == 0 && file.Signatures.Count == 0;
        return isNeitherSigned || cancellation.Set.Identifies(cancellation.Entry, file.Bytes, file.Signatures);
    }

    protected DeliveredItem OpenBareFile(SetFile file) => OpenDataset(file.Path, file.Bytes, signatures: []);

    private static bool ConcernsWarnings(CatalogueEntry entry, SetFile? file)
    {
        var isFiledAsS124 = entry.ClaimsS124 || entry.Name.StartsWith("124", StringComparison.Ordinal);
        return entry.Kind != EntryKind.Catalogue && (isFiledAsS124 || MayBeWarning(entry, file));
    }

    /// <summary>The IHO's own test sets file warnings under another product, so any GML is looked into.</summary>
    private static bool MayBeWarning(CatalogueEntry entry, SetFile? file)
    {
        if (entry.Kind != EntryKind.Dataset || !SetPath.MayBeDataset(entry.Name))
        {
            return false;
        }

        var isFiledAsS412 =
            entry.Product == WeatherProduct.Id || entry.Name.StartsWith("412", StringComparison.Ordinal);
        return file is null || isFiledAsS412 || HasWarningNamespace(file.Bytes) || MayListWarnings(entry, file);
    }

    /// <summary>An S-128 catalogue of charts is no concern of a store of warnings.</summary>
    private static bool MayListWarnings(CatalogueEntry entry, SetFile file)
    {
        if (entry.IsCompressed)
        {
            return entry.Product == InForceList.Product;
        }

        return InForceList.MayBe(file.Bytes)
            && InForceList.Read(XmlTree.Parse(file.Bytes)) is { Warnings.Count: > 0 } or { HasOtherProducts: false };
    }

    private static bool HasWarningNamespace(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf("iho.int/S124"u8) >= 0 || bytes.IndexOf("iho.int/S412"u8) >= 0;

    /// <summary>
    /// A producer may give the purpose <c>cancellation</c> to the dataset that cancels another. That dataset is loaded
    /// like any other.
    /// </summary>
    private static bool IsCancellingDataset(ExchangeSet set, SetFile? file)
    {
        if (file is null || DatasetReader.Read(file.Bytes).Dataset is not { } dataset)
        {
            return false;
        }

        var isAlsoListedAsNew = set.Entries.Any(other => !other.Withdraws && set.FileOf(other) == file);
        return dataset.Named(ReferenceCategory.WarningCancellation).Any() && !isAlsoListedAsNew;
    }

    private static List<T> FiledUnder<T>(Dictionary<string, List<T>> index, string name)
    {
        index.TryAdd(name, []);
        return index[name];
    }

    /// <summary>
    /// The catalogue vouches for an entry that has no file. A countersignature is not required, but one that is there
    /// has to be right (S-98 3.0.0, Appendix B).
    /// </summary>
    private DeliveredItem OpenWithdrawal(ExchangeSet set, CatalogueEntry entry, string path, DateTimeOffset? issued)
    {
        if (set.Authenticate(entry, trust).Countersignatures is { } found && !IsAcceptable(found.Status))
        {
            return DeliveredItem.Refused(path, issued, $"Its withdrawal is not authentic ({found.Explanation}).");
        }

        return new DeliveredItem(path, issued, now => Withdraw(set, entry, issued ?? now));
    }

    /// <param name="content">The GML, unpacked, as it was signed (S-100 15-5.1).</param>
    /// <param name="issued">The time of issue in the file's catalogue entry, if it has one.</param>
    private DeliveredItem OpenDataset(
        string path,
        byte[] content,
        IReadOnlyList<Signature> signatures,
        DateTimeOffset? issued = null
    )
    {
        var tree = XmlTree.Parse(content);
        if (InForceList.Read(tree) is { } list)
        {
            var at = issued ?? list.EarliestIssue;
            return new DeliveredItem(path, at, _ => Lists.Add(list, SetPath.Name(path), at)) { IsList = true };
        }

        if (WeatherReader.Read(tree) is { } weather)
        {
            return new DeliveredItem(path, weather.Warnings.Min(warning => warning.Issued), _ => Weather.Add(weather))
            {
                Line = weather.Problem?.Line,
                IsWeather = !weather.IsRefused,
            };
        }

        var read = DatasetReader.Read(tree);
        if (read.Dataset is not { } dataset)
        {
            return DeliveredItem.Refused(path, at: null, read.Problem!.Message) with
            {
                Line = read.Problem.Line,
                Content = content,
                Reading = read,
            };
        }

        if (PlaceDoubt.Of(read) is { } doubt)
        {
            PlaceDoubts[dataset.Id] = doubt;
        }

        return new DeliveredItem(path, dataset.Preamble.PublicationTime, Load)
        {
            Dataset = dataset,
            Content = content,
            Reading = read,
        };

        string? Load(DateTimeOffset now)
        {
            var refusal = store.Add(dataset, now);
            if (refusal is null)
            {
                Lists.Add(dataset, SetPath.Name(path));
                Remember(SetPath.Name(path), new LoadedFile(dataset.Id, content, signatures));
            }

            return refusal;
        }
    }

    /// <summary>Keeps a file for its fileless cancellation, and applies any that came before the file.</summary>
    private void Remember(string name, LoadedFile file)
    {
        var namesakes = FiledUnder(files, name);
        if (namesakes.Exists(namesake => namesake.Bytes.AsSpan().SequenceEqual(file.Bytes)))
        {
            return;
        }

        namesakes.Add(file);
        var earlier = cancellations.GetValueOrDefault(name) ?? [];
        foreach (var cancellation in earlier.Where(cancellation => Identifies(cancellation, file)))
        {
            store.Cancel(file.Id, cancellation.Ending);
        }
    }

    private string? Withdraw(ExchangeSet set, CatalogueEntry entry, DateTimeOffset at)
    {
        if (entry.Kind == EntryKind.SupportFile)
        {
            supportFileEditions.Remove(entry.Name);
            return null;
        }

        var cancellation = new FilelessCancellation(set, entry, new Ending(EndingKind.FilelessCancellation, at));
        FiledUnder(cancellations, entry.Name).Add(cancellation);
        var namesakes = files.GetValueOrDefault(entry.Name) ?? [];
        var targets = namesakes.FindAll(file => Identifies(cancellation, file));
        targets.ForEach(file => store.Cancel(file.Id, cancellation.Ending));
        return namesakes.Count > 0 && targets.Count == 0
            ? "Its cancellation does not carry the signature of the file that is held, and is not obeyed."
            : null;
    }

    /// <summary>PS 10.4: a later edition replaces an earlier one.</summary>
    private string? KeepSupportFile(CatalogueEntry entry)
    {
        var heldEdition = supportFileEditions.GetValueOrDefault(entry.Name);
        supportFileEditions[entry.Name] = Math.Max(entry.EditionNumber ?? 1, heldEdition);
        return null;
    }

    /// <summary>What is kept of a loaded file, to know its fileless cancellation by.</summary>
    protected sealed record LoadedFile(WarningId Id, byte[] Bytes, IReadOnlyList<Signature> Signatures);

    protected sealed record FilelessCancellation(ExchangeSet Set, CatalogueEntry Entry, Ending Ending);
}

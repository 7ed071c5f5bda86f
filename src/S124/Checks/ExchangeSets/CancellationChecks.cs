using S124.ExchangeSets;
using S124.Model;

namespace S124.Checks.ExchangeSets;

/// <summary>
/// File names and cancellations, across all the sets that are validated together (PS 9.3, 9.7; S-100 17-4.4.1).
/// </summary>
internal sealed class CancellationChecks : IInspector<IReadOnlyList<CheckedSet>>
{
    private const string NeedsOriginal = "Checked where the set that held the original is validated too.";

    private static readonly Check NameReused = new(
        "100_0283",
        Severity.Error,
        "PS 9.7",
        "A dataset's file name must never be used for another.",
        "100_0285",
        "100_0292"
    )
    {
        Note = "The same bytes may be sent again in another set.",
    };

    private static readonly Check TooEarly = new(
        "100_0289",
        Severity.Error,
        "S-100 17-4.4.1",
        "A cancellation must not be issued before its dataset."
    )
    {
        Note = NeedsOriginal,
    };
    private static readonly Check WithFile = new(
        "100_0290",
        Severity.Error,
        "S-100 17-4.4.1",
        "An entry that cancels must have no file, or else the edition number 0."
    );

    private static readonly Check Differs = new(
        "100_0291",
        Severity.Error,
        "S-100 17-4.4.1",
        "A fileless cancellation must repeat the signature and mandatory metadata of its dataset's entry."
    )
    {
        Note = $"{NeedsOriginal} Another signer's signature over the same bytes is accepted, as in the IHO's own sets.",
    };

    private static readonly Check NoEntry = new(
        "fileless-cancellation-missing",
        Severity.Error,
        "PS 9.3",
        "A dataset that cancels a warning must come with a fileless cancellation of it."
    )
    {
        Note =
            "Where the cancelled dataset is not among the files, "
            + "the set only has to hold as many fileless cancellations. "
            + "None is needed for a dataset of the same set, or for the last bulletin.",
    };

    private static readonly Check NoDataset = new(
        "fileless-cancellation-alone",
        Severity.Warning,
        "PS 9.3",
        "A fileless cancellation should come with the dataset that cancels the warning."
    )
    {
        Note = "PS 10.3 and the IHO's own sets suggest that it may come alone (the open question fileless-alone).",
    };

    private static readonly string[] Repeated =
    [
        "compressionFlag",
        "dataProtection",
        "digitalSignatureReference",
        "copyright",
        "notForNavigation",
        "encodingFormat",
    ];

    public void Inspect(IReadOnlyList<CheckedSet> subject, Findings findings)
    {
        var all = subject.SelectMany(set => set.Warnings).ToList();
        var originals = all.Where(entry => entry is { Entry.Withdraws: false, Content: not null })
            .ToLookup(entry => entry.Name, SetPath.Comparer);
        foreach (var namesakes in originals)
        {
            InspectNamesakes(namesakes, findings);
        }

        var cancellations = all.FindAll(entry => entry.Entry.Withdraws);
        foreach (var entry in cancellations)
        {
            InspectEntry(entry, originals[entry.Name].FirstOrDefault(), findings);
        }

        var fileOf = all.Where(entry => entry.Dataset is not null)
            .ToLookup(entry => Key(entry.Dataset!.Id), entry => entry.Name);
        var withdrawn = cancellations.Select(entry => entry.Name).ToHashSet(SetPath.Comparer);
        var cancelled = all.SelectMany(Targets).SelectMany(id => fileOf[Key(id)]).ToHashSet(SetPath.Comparer);
        foreach (var set in subject)
        {
            var unmatched = set
                .Warnings.Where(entry =>
                    entry is { Entry.Withdraws: true, File: null } && !cancelled.Contains(entry.Name)
                )
                .ToList();
            InspectCancellingDatasets(set, id => fileOf[Key(id)], withdrawn, unmatched.Count, findings);
            InspectLoneEntries(set, unmatched, findings);
        }
    }

    private static void InspectNamesakes(IEnumerable<OpenedEntry> namesakes, Findings findings)
    {
        var first = namesakes.First();
        var sets = new HashSet<ExchangeSet>();
        foreach (var entry in namesakes)
        {
            var isFirstInItsSet = sets.Add(entry.Set);
            if (isFirstInItsSet && entry.Content.AsSpan().SequenceEqual(first.Content))
            {
                continue;
            }

            entry.Report(
                findings,
                NameReused,
                "fileName",
                $"The name {entry.Name} is used already, in {first.Set.CataloguePath}.",
                entry.Name,
                "a name of its own"
            );
        }
    }

    /// <param name="filesOf">The names of the files at hand that hold a warning.</param>
    /// <param name="withdrawn">The names that any catalogue cancels.</param>
    /// <param name="spare">
    /// How many of the set's fileless entries are for no known warning, and so may be for one whose file is not at
    /// hand.
    /// </param>
    private static void InspectCancellingDatasets(
        CheckedSet set,
        Func<WarningId, IEnumerable<string>> filesOf,
        HashSet<string> withdrawn,
        int spare,
        Findings findings
    )
    {
        var delivered = set
            .Warnings.Where(entry => entry.File is not null)
            .Select(entry => entry.Name)
            .ToHashSet(SetPath.Comparer);
        var cancellations = set
            .Warnings.Where(entry => !IsBulletin(entry))
            .SelectMany(entry => Targets(entry).Select(id => (entry, id)));
        foreach (var (entry, target) in cancellations.DistinctBy(cancellation => Key(cancellation.id)))
        {
            var names = filesOf(target).ToList();
            var hasEntry =
                names.Count > 0
                    ? names.Exists(name => withdrawn.Contains(name) || delivered.Contains(name))
                    : spare-- > 0;
            if (!hasEntry)
            {
                var wanted = $"an entry with the purpose cancellation for {names.FirstOrDefault() ?? "its file"}";
                entry.Report(
                    findings,
                    NoEntry,
                    "fileName",
                    $"{entry.Name} cancels {target}, but the catalogue does not.",
                    "no such entry",
                    wanted
                );
            }
        }
    }

    /// <summary>An entry may also tidy away what has expired, or a bulletin that the next has replaced.</summary>
    private static void InspectLoneEntries(CheckedSet set, List<OpenedEntry> unmatched, Findings findings)
    {
        var hasCause = set.Warnings.Any(entry => Targets(entry).Any() || IsBulletin(entry));
        foreach (var entry in unmatched.Where(entry => !hasCause && !HadExpiredAtIssue(entry.Entry)))
        {
            const string Wanted = "a dataset with References that cancel the warning";
            entry.Report(
                findings,
                NoDataset,
                "purpose",
                $"The catalogue cancels {entry.Name}, but no dataset does.",
                "the entry alone",
                Wanted
            );
        }
    }

    private static void InspectEntry(OpenedEntry entry, OpenedEntry? original, Findings findings)
    {
        if (entry.File is not null && original?.File != entry.File)
        {
            if (entry.Entry.EditionNumber != 0)
            {
                entry.Report(
                    findings,
                    WithFile,
                    "purpose",
                    $"The entry cancels {entry.Name}, yet the set holds that file.",
                    "a cancellation with a file",
                    "no file, or the purpose newDataset"
                );
            }

            return;
        }

        if (original is not null)
        {
            CompareWithOriginal(entry, original, findings);
        }
    }

    private static void CompareWithOriginal(OpenedEntry entry, OpenedEntry original, Findings findings)
    {
        if (entry.Entry.IssuedBy < original.Entry.Issued)
        {
            entry.Report(
                findings,
                TooEarly,
                "issueDate",
                $"{entry.Name} is cancelled before it was issued.",
                $"{entry.Entry.Issued:u}",
                $"{original.Entry.Issued:u} or later"
            );
        }

        if (
            entry.Entry.Signatures.Count > 0
            && !entry.Set.Identifies(entry.Entry, original.Content!, original.Entry.Signatures)
        )
        {
            entry.Report(
                findings,
                Differs,
                "digitalSignatureValue",
                $"The cancellation does not carry a signature of {entry.Name}.",
                "a signature of other bytes",
                "the original's signature"
            );
        }

        foreach (
            var (stated, before) in Mandatory(entry).Zip(Mandatory(original)).Where(pair => pair.First != pair.Second)
        )
        {
            entry.Report(
                findings,
                Differs,
                stated.Field,
                $"The cancellation of {entry.Name} has another {stated.Field} than its entry had.",
                stated.Value,
                before.Value ?? "none"
            );
        }
    }

    private static IEnumerable<(string Field, string? Value)> Mandatory(OpenedEntry entry) =>
        [
            .. Repeated.Select(field => (field, entry.Field(field))),
            ("boundingBox", entry.Entry.BoundingBox is { } box ? AgreementChecks.Describe(box) : null),
            ("productSpecification", entry.Entry.Product),
            ("producingAgency", entry.Entry.ProducingAgency),
        ];

    private static IEnumerable<WarningId> Targets(OpenedEntry entry) =>
        entry.Dataset?.Named(ReferenceCategory.WarningCancellation) ?? [];

    private static bool IsBulletin(OpenedEntry entry) => entry.Dataset is { IsBulletin: true };

    private static bool HadExpiredAtIssue(CatalogueEntry entry) => entry.Ends <= entry.IssuedBy;

    private static (string Agency, string Series, int Year, int Number) Key(WarningId id) =>
        (id.Agency.Trim().ToUpperInvariant(), id.Series.Trim().ToUpperInvariant(), id.Year % 100, id.Number);
}

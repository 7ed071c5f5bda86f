using System.Text;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Blind.Round5;

internal static class Round5ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        ReceiverFault.InRules(
            "expiry-compared-field-by-field",
            "9.3",
            "Year, month and day each have to reach those of the expiry, so a warning returns when the month turns.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end
                    && end <= now
                    && end.Month <= now.Month
                    && end.Day <= now.Day,
            }
        ),
        ReceiverFault.InRules(
            "day-count-without-leap-day",
            "9.2.1",
            "Days are counted from a table of months that has no leap day, so 29 February is also 1 March.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end && InCommonYear(end).CompareTo(InCommonYear(now)) <= 0,
            }
        ),
        FaultyReceiver.InStatus(
            "undated-replacement-keeps-old-expiry",
            "8.1.3",
            "A replacement is merged into the row of its target, so one with no expiry ends at that of the target.",
            view => view.HasEnded || HasInheritedExpiryCome(view)
        ),
        FaultyReceiver.InStatus(
            "expiry-queue-keyed-by-instant",
            "9.3",
            "The queue of expiries is a map by time, so of the warnings that share an expiry only the last ends.",
            view => IsDisplacedFromQueue(view) ? IsCancelledOrOmitted(view) : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "bulletin-sweep-removes-while-iterating",
            "9.2.1",
            "A bulletin removes rows from the list that it walks by index, so the row after each is passed over.",
            view => IsSparedByBulletin(view, IsPassedOver) ? view.Dataset.HasExpiredAt(view.Now) : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "bulletin-not-in-meets-null-mrn",
            "9.2.1",
            "The sweep is an SQL NOT IN over the listed MRNs, which selects nothing once an entry has no MRN.",
            view =>
                IsSparedByBulletin(view, (_, bulletin) => ListsEntryWithoutMrn(bulletin))
                    ? view.Dataset.HasExpiredAt(view.Now)
                    : view.HasEnded
        ),
        ReceiverFault.InRules(
            "lone-bulletin-entry-is-no-array",
            "9.2.1",
            "The XML mapper gives an array only for a repeated element, so a list of one entry is read as empty.",
            new StoreRules
            {
                Listed = bulletin =>
                    bulletin
                        .References.Where(item => item is { Category: ReferenceCategory.InForce, Warnings.Count: > 1 })
                        .SelectMany(item => item.Warnings),
            }
        ),
        FaultyReceiver.InStoring(
            "all-references-take-first-category",
            "9.3",
            "The category is looked up from the root of the file, so every References gets that of the first.",
            dataset =>
                dataset with
                {
                    References =
                    [
                        .. dataset.References.Select(item => item with { Category = dataset.References[0].Category }),
                    ],
                }
        ),
        FaultyReceiver.InStatus(
            "later-warning-at-same-place-supersedes",
            "8.1.3",
            "A later warning of the series with the same geometry is taken for an update, and ends the earlier one.",
            view => view.HasEnded || view.Held.Any(other => IsLaterAtSamePlace(other, view.Dataset))
        ),
        ReceiverFault.InTaking(
            "slash-in-series-name-breaks-save",
            "9.2.1",
            "A warning is saved in a file that is named after its series, which fails if the name has a slash.",
            (dataset, _) => dataset.Id.Series.Contains('/')
        ),
        FaultyReceiver.InLoader(
            "file-name-held-to-chart-pattern",
            "9.2.1",
            "As for a chart, the unique code of a file name may have ten characters, and a longer name is left out.",
            new LoaderRules
            {
                Skips = (_, entry) =>
                    entry.Kind == EntryKind.Dataset
                    && Path.GetFileNameWithoutExtension(entry.Name).Length > "124XX00".Length + 10,
            }
        ),
        FaultyReceiver.InLoader(
            "entry-of-other-product-ends-loop",
            "9.2.1",
            "The loop over the catalogue returns at a dataset of another product, where it should continue.",
            new LoaderRules
            {
                Skips = (set, entry) =>
                    set
                        .Entries.TakeWhile(other => other != entry)
                        .Any(other => other is { Kind: EntryKind.Dataset, ClaimsS124: false }),
            }
        ),
        InReceiver(
            "catalogue-identifier-alone-marks-repeat",
            "A set counts as imported if its identifier is known, though only identifier and time together are unique.",
            () => new KnownIdentifiers()
        ),
        InReceiver(
            "certificate-cached-by-its-id",
            "Certificates are cached by their id, so a set that has a renewed key under the same id fails.",
            () => new CachedCertificates()
        ),
        InReceiver(
            "dataset-hashed-after-text-mode-read",
            "A dataset is read in text mode before it is hashed, so one with CRLF fails its signature.",
            () => new TextModeRead()
        ),
        InReceiver(
            "journal-overwritten-after-start",
            "The first delivery after a start overwrites the journal, so the next start lacks all that came before.",
            () => new OverwrittenJournal()
        ),
    ];

    private static SeededFault InReceiver(string id, string mistake, Func<IImplementation> create) =>
        new(id, Role.Receiver, "9.2.1", mistake, create);

    private static (int Year, int Day, TimeSpan Time) InCommonYear(DateTimeOffset time)
    {
        const int CommonYear = 2001;
        var daysBeforeMonth = new DateOnly(CommonYear, time.Month, 1).DayOfYear - 1;
        return (time.Year, daysBeforeMonth + time.Day, time.TimeOfDay);
    }

    private static bool HasInheritedExpiryCome(StoreView view) =>
        view.Dataset is { Preamble.CancellationDate: null, Parts.Count: > 0 }
        && view.Held.Any(target =>
            target.HasExpiredAt(view.Now) && view.Dataset.Names(ReferenceCategory.WarningCancellation, target)
        );

    private static bool IsDisplacedFromQueue(StoreView view) =>
        view.Ending?.Kind == EndingKind.Expiry
        && view.Held.SkipWhile(other => other.Id != view.Dataset.Id)
            .Skip(1)
            .Any(later => later.Preamble.CancellationDate == view.Dataset.Preamble.CancellationDate);

    private static bool IsCancelledOrOmitted(StoreView view) =>
        view.CancellersOf(view.Dataset).Any() || view.Held.Any(other => Omits(other, view.Dataset));

    private static bool Omits(Dataset bulletin, Dataset warning) =>
        bulletin.IsBulletin
        && bulletin.IsSiblingOf(warning)
        && WarningStore.IsPrior(warning, bulletin)
        && !bulletin.Names(ReferenceCategory.InForce, warning);

    private static bool IsSparedByBulletin(StoreView view, Func<StoreView, Dataset, bool> spares) =>
        view is { Ending: { Kind: EndingKind.Bulletin } ending, Dataset.IsBulletin: false }
        && !view.CancellersOf(view.Dataset).Any()
        && view.Held.Any(other => other.Id == ending.By && spares(view, other));

    /// <summary>In a run of rows that the bulletin omits, every second one is passed over.</summary>
    private static bool IsPassedOver(StoreView view, Dataset bulletin)
    {
        var omittedJustBefore = view
            .Held.TakeWhile(other => other.Id != view.Dataset.Id)
            .Where(other => !other.IsBulletin && other.IsSiblingOf(bulletin) && !view.CancellersOf(other).Any())
            .Reverse()
            .TakeWhile(other => Omits(bulletin, other));
        return int.IsOddInteger(omittedJustBefore.Count());
    }

    private static bool ListsEntryWithoutMrn(Dataset bulletin) =>
        bulletin.Named(ReferenceCategory.InForce).Any(id => id.Mrn is null);

    private static bool IsLaterAtSamePlace(Dataset later, Dataset warning) =>
        warning.Shapes.Any()
        && later.Shapes.SequenceEqual(warning.Shapes)
        && later.IsSiblingOf(warning)
        && WarningStore.IsPrior(warning, later);

    private static IEnumerable<ExchangeSet> SetsOf(ReceiveRequest request) =>
        InputSets.Of(request.Files.Select(file => new SetFile(file.Path, file.Bytes))).Sets;

    private static ReceiveReply Refused(ReceiveRequest request, string reason) =>
        new([.. request.Files.Select(file => new Rejection(file.Path, reason))]);

    private sealed class KnownIdentifiers : ReferenceImplementation
    {
        private readonly HashSet<string> imported = [];

        public override void Reset(ResetRequest request)
        {
            imported.Clear();
            base.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            var identifiers = SetsOf(request).Select(IdentifierOf).OfType<string>().ToList();
            if (identifiers.Count > 0 && imported.IsSupersetOf(identifiers))
            {
                return Refused(request, "Already imported.");
            }

            var reply = base.Receive(request);
            if (reply.Rejected is null)
            {
                imported.UnionWith(identifiers);
            }

            return reply;
        }

        private static string? IdentifierOf(ExchangeSet set) =>
            set.Catalogue?.Source.Child("identifier")?.Child("identifier")?.Value;
    }

    private sealed class CachedCertificates : ReferenceImplementation
    {
        private readonly Dictionary<string, byte[]> keys = [];

        public override void Reset(ResetRequest request)
        {
            keys.Clear();
            base.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            var listed = SetsOf(request)
                .SelectMany(set => set.Certificates())
                .Where(item => item.Certificate is not null)
                .Select(item => (item.Id, Key: item.Certificate!.X509.GetPublicKey()))
                .ToList();
            if (listed.Exists(item => keys.TryGetValue(item.Id, out var cached) && !cached.SequenceEqual(item.Key)))
            {
                return Refused(request, "The signature does not match.");
            }

            var reply = base.Receive(request);
            if (reply.Rejected is null)
            {
                listed.ForEach(item => keys.TryAdd(item.Id, item.Key));
            }

            return reply;
        }
    }

    private sealed class TextModeRead : ReferenceImplementation
    {
        public override ReceiveReply Receive(ReceiveRequest request) =>
            base.Receive(request with { Files = [.. request.Files.Select(WithLineFeeds)] });

        private static FileContent WithLineFeeds(FileContent file)
        {
            var isDataset = file.Path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase);
            if (!isDataset || !System.Text.Unicode.Utf8.IsValid(file.Bytes))
            {
                return file;
            }

            var text = Encoding.UTF8.GetString(file.Bytes).Replace("\r\n", "\n", StringComparison.Ordinal);
            return file with { Bytes = Encoding.UTF8.GetBytes(text) };
        }
    }

    private sealed class OverwrittenJournal : ReferenceImplementation
    {
        private readonly List<ReceiveRequest> journal = [];
        private IReadOnlyList<string>? trust;
        private bool isOpen;
        private bool hasLostDeliveries;

        public override void Reset(ResetRequest request)
        {
            journal.Clear();
            trust = request.Trust;
            hasLostDeliveries = false;
            base.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            if (!isOpen)
            {
                hasLostDeliveries |= journal.Count > 0;
                journal.Clear();
                isOpen = true;
            }

            journal.Add(request);
            return base.Receive(request);
        }

        public override void Restart(RestartRequest request)
        {
            isOpen = false;
            if (!hasLostDeliveries)
            {
                base.Restart(request);
                return;
            }

            base.Reset(new ResetRequest(request.Now, trust));
            journal.ForEach(delivery => base.Receive(delivery));
        }
    }
}

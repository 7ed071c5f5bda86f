using S124.Adapters;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Blind.Round6;

internal static class Round6ReceiverListFaults
{
    private const int NavtexCapacity = 200;

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        ReceiverFault.InRules(
            "expiry-microseconds-read-as-milliseconds",
            "9.3",
            "The decimals of a second are read as milliseconds, so an expiry with six of them comes minutes late.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end && WithDecimalsAsMilliseconds(end) <= now,
            }
        ),
        FaultyReceiver.InStatus(
            "expiry-queue-in-order-of-arrival",
            "9.3",
            "Only the head of an unsorted queue of expiries is watched, so a late one holds up those behind it.",
            view => IsBehindLaterExpiry(view) ? IsCancelled(view) || IsOmitted(view) : view.HasEnded
        ),
        new(
            "expiry-timers-lost-at-restart",
            Role.Receiver,
            "9.3",
            "The timer of an expiry is set on import alone, so a warning that is held over a restart does not expire.",
            () => new LostTimers()
        ),
        FaultyReceiver.InStatus(
            "bulletin-years-and-numbers-matched-apart",
            "9.2.1",
            "Year and number are each looked for in their own list, so 7/25 and 9/26 also keep 7/26 in force.",
            view => IsSparedByBulletin(view, ListsYearAndNumber) ? view.HasExpired : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "bulletin-compared-with-last-bulletin",
            "9.2.1",
            "A bulletin ends only what the last one listed, so it spares a warning that was issued between the two.",
            view => IsSparedByBulletin(view, FollowsLastBulletin) ? view.HasExpired : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "no-message-flag-hides-later-warnings",
            "9.2.1",
            "No message on hand is a flag of the series that only a bulletin clears, so it also ends new warnings.",
            view => view.HasEnded || IsInEmptySeries(view)
        ),
        FaultyReceiver.InStatus(
            "cancellation-targets-taken-as-range",
            "8.1.3",
            "The targets of a cancellation are kept as their lowest and highest number, so those between end too.",
            view => view.HasEnded || view.Held.Any(other => CancelsEachSideOf(other, view.Dataset))
        ),
        FaultyReceiver.InStatus(
            "one-early-cancellation-remembered",
            "9.3",
            "A cancellation that comes before its target waits in one variable, which the next such one overwrites.",
            view => IsEarlyCancellationLost(view) ? view.HasExpired || IsOmitted(view) : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "store-is-ring-of-200-messages",
            "9.2.1",
            "As in a NAVTEX receiver, each message past the 200th overwrites the oldest, though that is in force.",
            view => view.HasEnded || !view.Held.TakeLast(NavtexCapacity).Any(other => other.Id == view.Dataset.Id)
        ),
        ReceiverFault.InTaking(
            "part-without-text-breaks-insert",
            "9.2.1",
            "The column for the text of a part takes no null, so a warning with only a kind of hazard is not stored.",
            (dataset, _) => dataset.Parts.Any(part => part is { Information.Count: 0, NavwarnTypeDetails.Count: > 0 })
        ),
        ReceiverFault.InTaking(
            "repeat-known-by-end-of-mrn",
            "9.2.1",
            "The end of an MRN is taken for the number, so warnings whose MRNs end in the year count as repeats.",
            (dataset, held) => held.Any(other => HasSameEndOfMrn(other, dataset))
        ),
        ReceiverFault.InRules(
            "agency-key-of-two-characters",
            "8.7",
            "Keys keep the two characters of an S-57 producer code, so two agencies of one country share a series.",
            new StoreRules { Identity = WithShortAgency, Series = id => SeriesKey.Of(WithShortAgency(id)) }
        ),
        FaultyReceiver.InLoader(
            "compression-flag-read-once-for-set",
            "9.5",
            "The compression flag of the first dataset is applied to all, so one that differs cannot be opened.",
            new LoaderRules
            {
                Skips = (set, entry) =>
                    BringsDataset(entry) && entry.IsCompressed != set.Entries.First(BringsDataset).IsCompressed,
            }
        ),
        FaultyReceiver.InLoader(
            "entries-keyed-by-optional-dataset-id",
            "9.2.1",
            "Entries are put in a map by their datasetID, so of those that leave it out only the last is loaded.",
            new LoaderRules
            {
                Skips = (set, entry) => LacksDatasetId(entry) && entry != set.Entries.Last(LacksDatasetId),
            }
        ),
        FaultyReceiver.InLoader(
            "short-signature-number-not-padded",
            "9.2.1",
            "The two numbers of a DER signature are joined without padding, so one of under 48 bytes fails the check.",
            new LoaderRules { Skips = (_, entry) => entry.Signatures.Any(HasShortNumber) }
        ),
        FaultyReceiver.InLoader(
            "certificates-checked-in-one-pass",
            "8.1.3",
            "Certificates are checked as they are read, so a signer that is listed before its issuer is not trusted.",
            new LoaderRules
            {
                Skips = (set, entry) => entry.Signatures.Any(signature => IsSignerBeforeIssuer(set, signature)),
            }
        ),
    ];

    private static DateTimeOffset WithDecimalsAsMilliseconds(DateTimeOffset time)
    {
        if (time.Microsecond == 0)
        {
            return time;
        }

        var decimals = (time.Millisecond * 1000) + time.Microsecond;
        return time.AddMicroseconds(-decimals).AddMilliseconds(decimals);
    }

    private static bool IsCancelled(StoreView view) => view.CancellersOf(view.Dataset).Any();

    private static bool IsOmitted(StoreView view) =>
        BulletinsOfSeries(view)
            .Any(bulletin =>
                WarningStore.IsPrior(view.Dataset, bulletin) && !bulletin.Names(ReferenceCategory.InForce, view.Dataset)
            );

    private static IEnumerable<Dataset> BulletinsOfSeries(StoreView view) =>
        view.Held.Where(other => other.IsBulletin && other.IsSiblingOf(view.Dataset));

    private static IEnumerable<Dataset> EarlierArrivals(StoreView view) =>
        view.Held.TakeWhile(other => other.Id != view.Dataset.Id);

    private static bool IsBehindLaterExpiry(StoreView view) =>
        view.Ending?.Kind == EndingKind.Expiry
        && EarlierArrivals(view).Any(other => other.Preamble.CancellationDate > view.Now);

    private static bool IsSparedByBulletin(StoreView view, Func<StoreView, Dataset, bool> spares) =>
        view is { Ending: { Kind: EndingKind.Bulletin } ending, Dataset.IsBulletin: false }
        && !IsCancelled(view)
        && view.Held.Any(other => other.Id == ending.By && spares(view, other));

    private static bool ListsYearAndNumber(StoreView view, Dataset bulletin)
    {
        var listed = bulletin.Named(ReferenceCategory.InForce).ToList();
        return listed.Exists(id => id.FullYear == view.Dataset.Id.FullYear)
            && listed.Exists(id => id.Number == view.Dataset.Id.Number);
    }

    private static bool FollowsLastBulletin(StoreView view, Dataset bulletin)
    {
        var earlier = BulletinsOfSeries(view).Where(other => WarningStore.IsPrior(other, bulletin)).ToList();
        return earlier.Count > 0 && earlier.TrueForAll(other => WarningStore.IsPrior(other, view.Dataset));
    }

    private static bool IsInEmptySeries(StoreView view) =>
        !view.Dataset.IsBulletin
        && BulletinsOfSeries(view).MaxBy(bulletin => bulletin.Preamble.PublicationTime)?.HasNoMessageOnHand == true;

    private static bool CancelsEachSideOf(Dataset canceller, Dataset warning)
    {
        var numbers = canceller
            .Named(ReferenceCategory.WarningCancellation)
            .Where(target => IsOfSameSeriesAndYear(target, warning.Id))
            .Select(target => target.Number)
            .ToList();
        return numbers.Exists(number => number < warning.Id.Number)
            && numbers.Exists(number => number > warning.Id.Number);
    }

    private static bool IsOfSameSeriesAndYear(WarningId id, WarningId other) =>
        id.FullYear == other.FullYear && SeriesKey.Of(id) == SeriesKey.Of(other);

    private static bool IsEarlyCancellationLost(StoreView view)
    {
        if (view.Ending?.Kind != EndingKind.Cancellation)
        {
            return false;
        }

        var earlier = EarlierArrivals(view).ToList();
        HashSet<WarningKey> arrived = [];
        Dataset? waiting = null;
        foreach (var dataset in earlier)
        {
            arrived.Add(WarningKey.Of(dataset.Id));
            if (!arrived.IsSupersetOf(dataset.Named(ReferenceCategory.WarningCancellation).Select(WarningKey.Of)))
            {
                waiting = dataset;
            }
        }

        return IsCancelled(view)
            && view.CancellersOf(view.Dataset).All(canceller => canceller != waiting && earlier.Contains(canceller));
    }

    private static bool HasSameEndOfMrn(Dataset held, Dataset arriving) =>
        held.Id.Mrn is { } mrn
        && held.Id.Number != arriving.Id.Number
        && IsOfSameSeriesAndYear(held.Id, arriving.Id)
        && mrn.Split(':')[^1] == arriving.Id.Mrn?.Split(':')[^1];

    private static WarningId WithShortAgency(WarningId id) =>
        id with
        {
            Agency = string.Concat(id.Agency.Trim().Take(2)),
        };

    private static bool BringsDataset(CatalogueEntry entry) => entry is { Kind: EntryKind.Dataset, Withdraws: false };

    private static bool LacksDatasetId(CatalogueEntry entry) => BringsDataset(entry) && entry.DatasetId is null;

    /// <summary>In DER, the sequence and each of its two integers start with a tag and a length.</summary>
    private static bool HasShortNumber(Signature signature)
    {
        const int FullLength = 48;
        const int TagsAndLengths = 6;
        var bytes = signature.Bytes;
        return bytes is [0x30, _, 0x02, var firstLength, ..]
            && Math.Min(firstLength, bytes.Length - TagsAndLengths - firstLength) < FullLength;
    }

    private static bool IsSignerBeforeIssuer(ExchangeSet set, Signature signature)
    {
        var listed = set.Certificates();
        var signerAt = listed.FindIndex(item => item.Id == signature.CertificateRef);
        return signerAt >= 0
            && listed[signerAt].Certificate is { } signer
            && listed.FindIndex(item => item.Certificate?.Name == signer.IssuerName) > signerAt;
    }

    private sealed class LostTimers : ReferenceImplementation
    {
        private HashSet<MessageId> heldAtStart = [];
        private DateTimeOffset started;

        public override void Reset(ResetRequest request)
        {
            heldAtStart = [];
            base.Reset(request);
        }

        public override void Restart(RestartRequest request)
        {
            base.Restart(request);
            started = request.Now;
            heldAtStart = [.. base.List(new ListRequest(started)).Warnings.Select(warning => warning.Id)];
        }

        /// <summary>For a warning that has no timer, time stands still at the start.</summary>
        public override ListReply List(ListRequest request)
        {
            var reply = base.List(request);
            if (heldAtStart.Count == 0)
            {
                return reply;
            }

            var withoutTimer = base.List(new ListRequest(started)).Warnings.Where(WasHeldAtStart);
            var withTimer = reply.Warnings.Where(warning => !WasHeldAtStart(warning));
            return reply with { Warnings = [.. withoutTimer, .. withTimer] };
        }

        private bool WasHeldAtStart(ListedWarning warning) => heldAtStart.Contains(warning.Id);
    }
}

using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Blind.Round4;

internal static class Round4ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InStatus(
            "bulletin-sweep-starts-at-oldest-listed",
            "9.2.1",
            "A bulletin is compared with the store from its oldest entry on, so a still older warning stays in force.",
            view => IsSparedByBulletin(view, IsOlderThanAllListed) ? view.HasExpired : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "bulletin-list-searched-as-substring",
            "9.2.1",
            "The list of a bulletin is searched as one string, so 41/26 keeps 1/26 in force.",
            view => IsSparedByBulletin(view, IsSubstringOfList) ? view.HasExpired : view.HasEnded
        ),
        FaultyReceiver.InStoring(
            "bulletin-with-part-filed-as-warning",
            "9.2.1",
            "Any dataset that has a part is filed as a warning, so a bulletin with a note ends nothing.",
            dataset => dataset.IsBulletin && dataset.Parts.Count > 0 ? dataset with { References = [] } : dataset
        ),
        FaultyReceiver.InStatus(
            "cancellation-matches-mrn-by-prefix",
            "9.2.1",
            "The target of a cancellation is found by the start of its MRN, so to cancel 4 also ends 41.",
            view => view.HasEnded || view.Held.Any(other => CancelsPrefixOf(other, view.Dataset))
        ),
        FaultyReceiver.InStatus(
            "cancellation-stops-at-unheld-target",
            "9.3",
            "The loop over the targets of a cancellation fails at one that never arrived, and skips the rest.",
            view =>
                IsSparedByCancellers(view, canceller => FollowsUnheldTarget(view, canceller))
                    ? HasExpiredOrIsOmitted(view)
                    : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "cancellation-waits-for-own-expiry",
            "9.3",
            "The cancellationDate of a cancelling dataset is read as the time at which its targets end.",
            view =>
                IsSparedByCancellers(view, canceller => canceller.Preamble.CancellationDate > view.Now)
                    ? HasExpiredOrIsOmitted(view)
                    : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "cancel-this-msg-obeyed-at-once",
            "8.1.3",
            "A rule kept from NAVTEX ends a warning whose text says CANCEL THIS, and does not read the time after it.",
            view =>
                view.HasEnded
                || TextsOf(view.Dataset).Any(text => text.Contains("CANCEL THIS", StringComparison.OrdinalIgnoreCase))
        ),
        ReceiverFault.InRules(
            "stored-expiry-read-with-month-first",
            "9.2.1",
            "The expiry is stored with the day first and read with the month first, wherever that gives a date.",
            new StoreRules
            {
                HasExpired = (dataset, now) => dataset.Preamble.CancellationDate is { } end && MonthFirst(end) <= now,
            }
        ),
        ReceiverFault.InRules(
            "expiry-an-hour-early-in-summer",
            "9.2.1",
            "The expiry is read in the machine's zone, which is UTC in winter and an hour ahead in summer.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end && end.AddHours(IsSummerTime(end) ? -1 : 0) <= now,
            }
        ),
        ReceiverFault.InTaking(
            "four-byte-character-breaks-insert",
            "9.2.1",
            "The text column takes UTF-8 of up to three bytes, so a warning with a longer character is not stored.",
            (dataset, _) => TextsOf(dataset).Any(text => text.Any(char.IsSurrogate))
        ),
        FaultyReceiver.InRestart(
            "start-up-purges-expired-cancellers",
            "9.3",
            "Expired datasets are purged before the list is rebuilt at a start, so what they cancelled comes back.",
            (journal, now) => journal.Where(delivery => !HoldsOnlyExpired(delivery, now))
        ),
        FaultyReceiver.InLoader(
            "wrapped-signature-not-decoded",
            "9.2.1",
            "The decoder of base 64 takes no white space, so a dataset whose signature is wrapped is left out.",
            new LoaderRules
            {
                Skips = (_, entry) => entry.Signatures.Any(signature => signature.Value.Any(char.IsWhiteSpace)),
            }
        ),
        FaultyReceiver.InLoader(
            "purpose-switch-has-no-default",
            "9.2.1",
            "The loader acts on the two values of purpose, and passes over an entry that leaves it out.",
            new LoaderRules { Skips = (_, entry) => entry is { Kind: EntryKind.Dataset, Purpose: null } }
        ),
        new(
            "set-older-than-last-import-refused",
            Role.Receiver,
            "9.2.1",
            "As with chart updates, a set whose catalogue is older than one already imported is refused.",
            () => new SequentialImport()
        ),
        new(
            "dataset-read-into-32-kb-buffer",
            Role.Receiver,
            "9.2.1",
            "A dataset is read with one call into a buffer of 32 KB, so a larger one is cut short and refused.",
            () => new SingleRead()
        ),
    ];

    private static bool HasExpiredOrIsOmitted(StoreView view) =>
        view.HasExpired
        || view.Held.Any(other =>
            other.IsBulletin
            && other.IsSiblingOf(view.Dataset)
            && WarningStore.IsPrior(view.Dataset, other)
            && !other.Names(ReferenceCategory.InForce, view.Dataset)
        );

    private static bool IsSparedByBulletin(StoreView view, Func<WarningId, List<WarningId>, bool> isSpared) =>
        view is { Ending: { Kind: EndingKind.Bulletin } ending, Dataset.IsBulletin: false }
        && !view.CancellersOf(view.Dataset).Any()
        && view.Held.Any(other =>
            other.Id == ending.By && isSpared(view.Dataset.Id, [.. other.Named(ReferenceCategory.InForce)])
        );

    private static bool IsOlderThanAllListed(WarningId id, List<WarningId> listed) =>
        listed.Count > 0
        && listed.TrueForAll(other => (id.FullYear, id.Number).CompareTo((other.FullYear, other.Number)) < 0);

    private static bool IsSubstringOfList(WarningId id, List<WarningId> listed) =>
        string.Join(',', listed.Select(NumberAndYear)).Contains(NumberAndYear(id), StringComparison.Ordinal);

    private static string NumberAndYear(WarningId id) => $"{id.Number}/{id.Year % 100:00}";

    private static bool CancelsPrefixOf(Dataset canceller, Dataset warning) =>
        warning.Id.Mrn is { } mrn
        && WarningStore.MayCancel(canceller.Id, warning.Id)
        && canceller
            .Named(ReferenceCategory.WarningCancellation)
            .Any(target => target.Mrn is { } start && mrn.StartsWith(start, StringComparison.Ordinal));

    private static bool IsSparedByCancellers(StoreView view, Func<Dataset, bool> spares) =>
        view.Ending?.Kind == EndingKind.Cancellation
        && view.CancellersOf(view.Dataset).Any()
        && view.CancellersOf(view.Dataset).All(spares);

    private static bool FollowsUnheldTarget(StoreView view, Dataset canceller) =>
        canceller
            .Named(ReferenceCategory.WarningCancellation)
            .Select(WarningKey.Of)
            .TakeWhile(target => target != WarningKey.Of(view.Dataset.Id))
            .Except(view.Held.Select(held => WarningKey.Of(held.Id)))
            .Any();

    private static IEnumerable<string> TextsOf(Dataset dataset) =>
        dataset.Parts.SelectMany(part => part.Information).Select(text => text.Text);

    private static DateTimeOffset MonthFirst(DateTimeOffset time) =>
        time.Day <= 12
            ? new DateTimeOffset(time.Year, time.Day, time.Month, 0, 0, 0, TimeSpan.Zero) + time.TimeOfDay
            : time;

    /// <summary>Europe's summer time, from the last Sunday of March to that of October.</summary>
    private static bool IsSummerTime(DateTimeOffset time)
    {
        return time >= ClockChange(month: 3) && time < ClockChange(month: 10);

        DateTimeOffset ClockChange(int month)
        {
            var lastDay = new DateTimeOffset(time.Year, month, 31, 1, 0, 0, TimeSpan.Zero);
            return lastDay.AddDays(-(int)lastDay.DayOfWeek);
        }
    }

    private static bool HoldsOnlyExpired(ReceiveRequest delivery, DateTimeOffset now)
    {
        var datasets = delivery.Files.Select(file => DatasetReader.Read(file.Bytes).Dataset).OfType<Dataset>().ToList();
        return datasets.Count > 0 && datasets.TrueForAll(dataset => dataset.HasExpiredAt(now));
    }

    private sealed class SequentialImport : ReferenceImplementation
    {
        private DateTimeOffset? latest;

        public override void Reset(ResetRequest request)
        {
            latest = null;
            base.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            var delivery = InputSets.Of(request.Files.Select(file => new SetFile(file.Path, file.Bytes)));
            var issued = delivery.Sets.Max(set => set.Issued);
            if (issued < latest)
            {
                return new ReceiveReply([
                    .. request.Files.Select(file => new Rejection(file.Path, "Out of sequence.")),
                ]);
            }

            latest = issued ?? latest;
            return base.Receive(request);
        }
    }

    private sealed class SingleRead : ReferenceImplementation
    {
        private const int BufferBytes = 32 * 1024;

        public override ReceiveReply Receive(ReceiveRequest request) =>
            base.Receive(request with { Files = [.. request.Files.Select(Buffered)] });

        private static FileContent Buffered(FileContent file) =>
            file.Bytes.Length > BufferBytes && file.Path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase)
                ? file with
                {
                    Bytes = file.Bytes[..BufferBytes],
                }
                : file;
    }
}

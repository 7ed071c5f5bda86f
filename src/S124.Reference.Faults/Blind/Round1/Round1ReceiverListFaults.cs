using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Blind.Round1;

internal static class Round1ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InStatus(
            "cancelled-canceller-revives-target",
            "9.3",
            "Only cancellations by datasets that are not cancelled themselves count, so a chain revives its "
                + "first warning.",
            view => view.HasEnded && !IsRevivedByChain(view)
        ),
        ReceiverFault.InRules(
            "expiry-seconds-dropped",
            "9.2.1",
            "The expiry is stored as a date-time group, so a warning ends at the start of its last minute.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end && end.AddSeconds(-end.Second) <= now,
            }
        ),
        FaultyReceiver.InRestart(
            "restart-opens-current-year-only",
            "9.2.1",
            "Deliveries are saved in a folder for each year, and a restart opens only the current one.",
            (journal, now) => journal.Where(delivery => delivery.Now.Year == now.Year)
        ),
        ReceiverFault.InRules(
            "issue-order-on-twelve-hour-clock",
            "9.2.1",
            "Times of issue are stored with a 12-hour pattern, so the afternoon may come before the morning.",
            new StoreRules
            {
                IsPrior = (dataset, other) =>
                    WarningStore.IsPrior(OnTwelveHourClock(dataset), OnTwelveHourClock(other)),
            }
        ),
        ReceiverFault.InTaking(
            "apostrophe-in-place-breaks-insert",
            "9.2.1",
            "Place names are put into SQL unescaped, so a warning for a place with an apostrophe is not stored.",
            (dataset, _) =>
                dataset
                    .Preamble.GeneralAreas.Concat(dataset.Preamble.Localities)
                    .SelectMany(place => place.Names)
                    .Any(name => name.Text.Contains('\''))
        ),
        ReceiverFault.InRules(
            "cancellation-searches-two-years",
            "9.3",
            "The target of a cancellation is looked for only in the tables of this year and the last.",
            new StoreRules
            {
                Cancelled = dataset =>
                    dataset
                        .Named(ReferenceCategory.WarningCancellation)
                        .Where(target => target.FullYear >= dataset.Id.FullYear - 1),
            }
        ),
        ReceiverFault.InRules(
            "bulletin-list-keyed-by-number",
            "8.1.3",
            "The list of a bulletin is a map by number, so one of two years with the same number drops out.",
            new StoreRules
            {
                Listed = bulletin => bulletin.Named(ReferenceCategory.InForce).DistinctBy(id => id.Number),
            }
        ),
        FaultyReceiver.InStatus(
            "expired-bulletin-stops-counting",
            "9.2.1",
            "Only a bulletin that has not expired is consulted, so what it ended comes back when it expires.",
            view => view.HasEnded && !IsEndedByExpiredBulletin(view)
        ),
        ReceiverFault.InTaking(
            "reissue-taken-for-duplicate",
            "9.2.1",
            "A replacement whose parts equal those of its target is dropped as a duplicate, though its expiry "
                + "may differ.",
            (dataset, held) =>
                dataset.Parts.Count > 0
                && held.Any(other =>
                    dataset.Names(ReferenceCategory.WarningCancellation, other) && other.Parts == dataset.Parts
                )
        ),
        ReceiverFault.InTaking(
            "late-warning-below-bulletin-refused",
            "9.2.1",
            "A bulletin sets a high-water mark, so a warning that it lists and that arrives later is refused "
                + "as old.",
            (dataset, held) =>
                !dataset.IsBulletin
                && held.Any(other => other.IsSiblingOf(dataset) && other.Names(ReferenceCategory.InForce, dataset))
        ),
        FaultyReceiver.InLoader(
            "entry-with-second-signature-skipped",
            "9.2.1",
            "The loader expects one signature, and passes over a dataset that a distributor has signed too.",
            new LoaderRules { Skips = (_, entry) => !entry.Withdraws && entry.Signatures.Count > 1 }
        ),
        ReceiverFault.InRules(
            "expiry-in-32-bit-seconds",
            "9.2.1",
            "The expiry is kept as Unix seconds in 32 bits, so a date after January 2038 is long past.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end
                    && unchecked((int)end.ToUnixTimeSeconds()) <= now.ToUnixTimeSeconds(),
            }
        ),
        FaultyReceiver.InStatus(
            "cancellation-cascades-to-referrers",
            "8.1.3",
            "A cancellation cascades along the foreign key to each warning that only refers to its target.",
            view =>
                view.HasEnded
                || view.Held.Any(other =>
                    view.Dataset.Names(ReferenceCategory.WarningReference, other) && view.CancellersOf(other).Any()
                )
        ),
    ];

    private static bool IsRevivedByChain(StoreView view)
    {
        var cancellers = view.CancellersOf(view.Dataset).ToList();
        return view.Ending?.Kind == EndingKind.Cancellation
            && cancellers.Count > 0
            && cancellers.TrueForAll(canceller => view.CancellersOf(canceller).Any());
    }

    private static Dataset OnTwelveHourClock(Dataset dataset)
    {
        var issued = dataset.Preamble.PublicationTime;
        var shift = issued.Hour > 12 ? -12 : 0;
        return dataset with { Preamble = dataset.Preamble with { PublicationTime = issued.AddHours(shift) } };
    }

    private static bool IsEndedByExpiredBulletin(StoreView view) =>
        view.Ending is { Kind: EndingKind.Bulletin } ending
        && !view.Dataset.HasExpiredAt(view.Now)
        && view.Held.Any(other => other.Id == ending.By && other.HasExpiredAt(view.Now));
}

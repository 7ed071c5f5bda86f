using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in cancelling and expiring that get the plain cases right.</summary>
internal static class CancellationFaults
{
    private static readonly StoreRules Right = StoreRules.Standard;

    public static IEnumerable<SeededFault> All =>
        [
            InRules(
                "cancels-by-first-references-only",
                "9.3",
                "Expects one cancelling References in a dataset.",
                new() { Cancelled = dataset => dataset.References.FirstOrDefault(IsCancelling)?.Warnings ?? [] }
            ),
            InRules(
                "cancels-three-at-most",
                "9.3",
                "Has room for three targets of a cancellation.",
                new() { Cancelled = dataset => Right.Cancelled(dataset).Take(3) }
            ),
            InRules(
                "replacement-cancels-nothing",
                "9.3",
                "Takes a dataset for either a warning or a cancellation, never both.",
                new() { Cancelled = dataset => dataset.Parts.Count == 0 ? Right.Cancelled(dataset) : [] }
            ),
            InRules(
                "cancels-by-mrn-only",
                "9.3",
                "Needs the optional MRN to find what is cancelled.",
                new() { Cancelled = dataset => Right.Cancelled(dataset).Where(id => id.Mrn is not null) }
            ),
            InRules(
                "cancels-within-year-only",
                "9.3",
                "Looks for the target among the warnings of the cancellation's own year.",
                new() { Cancelled = dataset => Right.Cancelled(dataset).Where(id => id.FullYear == dataset.Id.Year) }
            ),
            InRules(
                "cancels-whole-range",
                "8.1.3",
                "Takes two cancelled numbers for the ends of a range.",
                new() { Cancelled = dataset => Spanned([.. Right.Cancelled(dataset)]) }
            ),
            InRules(
                "one-category-for-all-references",
                "8.1.2",
                "Gives every References of a dataset the category of its cancellation.",
                new()
                {
                    Cancelled = dataset =>
                        Right.Cancelled(dataset).Any() && !dataset.IsBulletin
                            ? dataset.References.SelectMany(references => references.Warnings)
                            : Right.Cancelled(dataset),
                }
            ),
            InRules(
                "ignores-series-name",
                "8.7",
                "Leaves the series out of a warning's identity.",
                new() { Identity = id => id with { Series = "", Type = WarningType.LocalWarning, Mrn = null } }
            ),
            InRules(
                "expires-an-hour-early",
                "9.2.1",
                "Compares a cancellationDate with local time, east of Greenwich.",
                new() { HasExpired = (dataset, now) => dataset.HasExpiredAt(now.AddHours(1)) }
            ),
            InRules(
                "expires-an-hour-late",
                "9.3",
                "Compares a cancellationDate with local time, west of Greenwich.",
                new() { HasExpired = (dataset, now) => dataset.HasExpiredAt(now.AddHours(-1)) }
            ),
            InRules(
                "expires-by-text",
                "8.1.3",
                "Ends a warning that says CANCEL THIS MSG.",
                new()
                {
                    HasExpired = (dataset, now) =>
                        dataset.HasExpiredAt(now)
                        || (now > dataset.Preamble.PublicationTime.AddHours(6) && Says(dataset, "CANCEL THIS")),
                }
            ),
            InRules(
                "clears-at-new-year",
                "8.1.3",
                "Ends all warnings with their year.",
                new() { HasExpired = (dataset, now) => dataset.HasExpiredAt(now) || now.Year > dataset.Id.Year }
            ),
            InEnding(
                "expires-only-on-delivery",
                "9.3",
                "Looks at cancellation dates only when a dataset arrives.",
                known => known.Cancelled || known.Omitted || known.Dataset.HasExpiredAt(known.Log[^1].At)
            ),
            InEnding(
                "expired-on-arrival-stays",
                "9.3",
                "Sets a timer for a cancellationDate, which never fires for one in the past.",
                known =>
                    known.Cancelled
                    || known.Omitted
                    || (known.Expired && !known.Dataset.HasExpiredAt(known.FirstArrival(known.Dataset)))
            ),
            InEnding(
                "date-outranks-cancellation",
                "9.3",
                "Keeps a self-cancelling warning until its date, although it is cancelled.",
                known =>
                    known.Expired
                    || known.Omitted
                    || (known.Cancelled && known.Dataset.Preamble.CancellationDate is null)
            ),
            InEnding(
                "cancellation-expires-with-its-dataset",
                "9.3",
                "Brings a warning back when the dataset that cancelled it expires.",
                known => known.Expired || known.Omitted || known.Cancellers.Any(by => !by.HasExpiredAt(known.Now))
            ),
            InEnding(
                "cancelled-cancellation-revives",
                "9.3",
                "Brings a warning back when the dataset that cancelled it is cancelled.",
                known =>
                    known.Expired
                    || known.Omitted
                    || known.Cancellers.Any(by =>
                        !known.Log.Any(entry => Right.Cancelled(entry.Dataset).Contains(by.Id))
                    )
            ),
            InEnding(
                "repeated-cancellation-toggles",
                "9.3",
                "Flips a warning's status each time that its cancellation arrives.",
                known =>
                    known.Expired || known.Omitted || known.Cancellers.Any(by => known.Arrivals(by).Count() % 2 == 1)
            ),
            InEnding(
                "early-cancellation-kept-a-month",
                "9.3",
                "Forgets after 30 days a cancellation whose target has not come.",
                known =>
                    known.Expired
                    || known.Omitted
                    || known.Cancellers.Any(by =>
                        known.FirstArrival(known.Dataset) < known.FirstArrival(by).AddDays(30)
                    )
            ),
            InEnding("cancels-one-copy", "9.3", "Stores each copy of a warning, and cancels one of them.", known =>
                known.Expired
                || known.Omitted
                || known.Cancellers.Any(by =>
                    known.Arrivals(known.Dataset).Count(place => place < known.Arrivals(by).First()) < 2
                )
            ),
            InEnding("waits-for-date-range", "8.1.3", "Holds a warning back until its fixedDateRange starts.", known =>
                known.HasEnded || StartsAfter(known.Dataset, known.Now)
            ),
        ];

    private static bool IsCancelling(References references) =>
        references.Category == ReferenceCategory.WarningCancellation;

    private static bool StartsAfter(Dataset dataset, DateTimeOffset now) =>
        dataset
            .Parts.SelectMany(part => part.FixedDateRanges)
            .Any(range => now.Date < DateRanges.Instant(range.DateStart, TimeOnly.MinValue)?.Date);

    private static IEnumerable<WarningId> Spanned(List<WarningId> ids)
    {
        if (ids is not [var first, var last] || first.Year != last.Year)
        {
            return ids;
        }

        var distance = Math.Abs(last.Number - first.Number);
        var between = Enumerable.Range(Math.Min(first.Number, last.Number), distance < 100 ? distance : 0);
        return ids.Concat(between.Select(number => first with { Number = number, Mrn = null }));
    }

    private static bool Says(Dataset dataset, string words) =>
        dataset
            .Parts.SelectMany(part => part.Information)
            .Any(text => text.Text.Contains(words, StringComparison.Ordinal));
}

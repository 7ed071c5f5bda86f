using S124.Model;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in cancelling and expiring that get the plain cases right.</summary>
internal sealed class CancellationFaults : IFaultSource
{
    private static readonly ReceiverRules Right = ReceiverRules.Standard;

    public IEnumerable<SeededFault> Faults =>
        [
            InRules(
                "cancels-by-first-references-only",
                "9.3",
                "Expects one cancelling References in a dataset.",
                Right with
                {
                    Cancelled = dataset =>
                        dataset
                            .References.FirstOrDefault(references =>
                                references.Category == ReferenceCategory.WarningCancellation
                            )
                            ?.Warnings
                        ?? [],
                }
            ),
            InRules(
                "cancels-three-at-most",
                "9.3",
                "Has room for three targets of a cancellation.",
                Right with
                {
                    Cancelled = dataset => Right.Cancelled(dataset).Take(3),
                }
            ),
            InRules(
                "replacement-cancels-nothing",
                "9.3",
                "Takes a dataset for either a warning or a cancellation, never both.",
                Right with
                {
                    Cancelled = dataset => dataset.Parts.Count == 0 ? Right.Cancelled(dataset) : [],
                }
            ),
            InRules(
                "cancels-by-mrn-only",
                "9.3",
                "Needs the optional MRN to find what is cancelled.",
                Right with
                {
                    Cancelled = dataset => Right.Cancelled(dataset).Where(id => id.Mrn is not null),
                }
            ),
            InRules(
                "cancels-within-year-only",
                "9.3",
                "Looks for the target among the warnings of the cancellation's own year.",
                Right with
                {
                    Cancelled = dataset =>
                        Right.Cancelled(dataset).Where(id => WarningKey.Of(id).Year == dataset.Id.Year),
                }
            ),
            InRules(
                "cancels-whole-range",
                "8.1.3",
                "Takes two cancelled numbers for the ends of a range.",
                Right with
                {
                    Cancelled = dataset => Spanned([.. Right.Cancelled(dataset)]),
                }
            ),
            InRules(
                "one-category-for-all-references",
                "8.1.2",
                "Gives every References of a dataset the category of its cancellation.",
                Right with
                {
                    Cancelled = dataset =>
                        Right.Cancelled(dataset).Any() && !Right.IsBulletin(dataset)
                            ? dataset.References.SelectMany(references => references.Warnings)
                            : Right.Cancelled(dataset),
                }
            ),
            InRules(
                "ignores-series-name",
                "8.7",
                "Leaves the series out of a warning's identity.",
                Right with
                {
                    Mrn = _ => null,
                    Key = id => WarningKey.Of(id with { Series = "", Type = WarningType.LocalWarning }),
                }
            ),
            InRules(
                "expires-an-hour-early",
                "9.2.1",
                "Compares a cancellationDate with local time, east of Greenwich.",
                Right with
                {
                    HasExpired = (dataset, now) => Right.HasExpired(dataset, now.AddHours(1)),
                }
            ),
            InRules(
                "expires-an-hour-late",
                "9.3",
                "Compares a cancellationDate with local time, west of Greenwich.",
                Right with
                {
                    HasExpired = (dataset, now) => Right.HasExpired(dataset, now.AddHours(-1)),
                }
            ),
            InRules(
                "expires-by-text",
                "8.1.3",
                "Ends a warning that says CANCEL THIS MSG.",
                Right with
                {
                    HasExpired = (dataset, now) =>
                        Right.HasExpired(dataset, now)
                        || (now > dataset.Preamble.PublicationTime.AddHours(6) && Says(dataset, "CANCEL THIS")),
                }
            ),
            InRules(
                "clears-at-new-year",
                "8.1.3",
                "Ends all warnings with their year.",
                Right with
                {
                    HasExpired = (dataset, now) => Right.HasExpired(dataset, now) || now.Year > dataset.Id.Year,
                }
            ),
            InEnding(
                "expires-only-on-delivery",
                "9.3",
                "Looks at cancellation dates only when a dataset arrives.",
                it => it.Cancelled || it.Omitted || Right.HasExpired(it.Dataset, it.Log[^1].At)
            ),
            InEnding(
                "expired-on-arrival-stays",
                "9.3",
                "Sets a timer for a cancellationDate, which never fires for one in the past.",
                it =>
                    it.Cancelled
                    || it.Omitted
                    || (it.Expired && !Right.HasExpired(it.Dataset, it.FirstArrival(it.Dataset)))
            ),
            InEnding(
                "date-outranks-cancellation",
                "9.3",
                "Keeps a self-cancelling warning until its date, although it is cancelled.",
                it => it.Expired || it.Omitted || (it.Cancelled && it.Dataset.Preamble.CancellationDate is null)
            ),
            InEnding(
                "cancellation-expires-with-its-dataset",
                "9.3",
                "Brings a warning back when the dataset that cancelled it expires.",
                it => it.Expired || it.Omitted || it.Cancellers.Any(by => !Right.HasExpired(by, it.Now))
            ),
            InEnding(
                "cancelled-cancellation-revives",
                "9.3",
                "Brings a warning back when the dataset that cancelled it is cancelled.",
                it =>
                    it.Expired
                    || it.Omitted
                    || it.Cancellers.Any(by => !it.Log.Any(entry => Right.Cancelled(entry.Dataset).Contains(by.Id)))
            ),
            InEnding(
                "repeated-cancellation-toggles",
                "9.3",
                "Flips a warning's status each time that its cancellation arrives.",
                it => it.Expired || it.Omitted || it.Cancellers.Any(by => it.Arrivals(by).Count() % 2 == 1)
            ),
            InEnding(
                "early-cancellation-kept-a-month",
                "9.3",
                "Forgets after 30 days a cancellation whose target has not come.",
                it =>
                    it.Expired
                    || it.Omitted
                    || it.Cancellers.Any(by => it.FirstArrival(it.Dataset) < it.FirstArrival(by).AddDays(30))
            ),
            InEnding("cancels-one-copy", "9.3", "Stores each copy of a warning, and cancels one of them.", it =>
                it.Expired
                || it.Omitted
                || it.Cancellers.Any(by => it.Arrivals(it.Dataset).Count(place => place < it.Arrivals(by).First()) < 2)
            ),
            InEnding("waits-for-date-range", "8.1.3", "Holds a warning back until its fixedDateRange starts.", it =>
                it.HasEnded
                || it.Dataset.Parts.SelectMany(part => part.FixedDateRanges)
                    .Any(range =>
                        range.DateStart is { Year: { } year, Month: { } month, Day: { } day }
                        && it.Now.Date < new DateTime(year, month, day)
                    )
            ),
        ];

    private static IEnumerable<WarningId> Spanned(List<WarningId> ids) =>
        ids is [var first, var last] && first.Year == last.Year && Math.Abs(last.Number - first.Number) < 100
            ? ids.Concat(
                Enumerable
                    .Range(Math.Min(first.Number, last.Number), Math.Abs(last.Number - first.Number))
                    .Select(number => first with { Number = number, Mrn = null })
            )
            : ids;

    private static bool Says(Dataset dataset, string words) =>
        dataset
            .Parts.SelectMany(part => part.Information)
            .Any(text => text.Text.Contains(words, StringComparison.Ordinal));
}

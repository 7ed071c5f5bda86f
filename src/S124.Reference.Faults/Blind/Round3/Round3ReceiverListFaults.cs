using System.Text;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Blind.Round3;

internal static class Round3ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InLoader(
            "set-checked-with-one-producer",
            "9.2.1",
            "Every dataset of a set is checked with the certificate of the first producer, so those of others "
                + "are left out.",
            new LoaderRules
            {
                Skips = (set, entry) =>
                    entry.Kind == EntryKind.Dataset
                    && entry.ProducerCode != set.Entries.First(other => other.Kind == EntryKind.Dataset).ProducerCode,
            }
        ),
        ReceiverFault.InTaking(
            "unique-index-on-issue-time",
            "9.2.1",
            "A unique index on series and time of issue refuses the second warning of a batch.",
            (dataset, held) =>
                held.Any(other =>
                    other.IsSiblingOf(dataset) && other.Preamble.PublicationTime == dataset.Preamble.PublicationTime
                )
        ),
        ReceiverFault.InTaking(
            "repeated-chart-breaks-insert",
            "9.2.1",
            "The table of affected charts has the chart number as its key, so two plans of one chart undo the "
                + "insert.",
            (dataset, _) =>
                dataset
                    .Preamble.AffectedChartPublications.Select(item => item.ChartAffected)
                    .OfType<ChartAffected>()
                    .CountBy(chart => chart.ChartNumber)
                    .Any(chart => chart.Value > 1)
        ),
        ReceiverFault.InRules(
            "latest-bulletin-by-number-as-text",
            "9.2.1",
            "The latest bulletin is found by year and number as text, so 99 is later than 100.",
            new StoreRules
            {
                GivesWay = (held, arriving) =>
                    string.CompareOrdinal(
                        $"{held.Id.FullYear}/{held.Id.Number}",
                        $"{arriving.Id.FullYear}/{arriving.Id.Number}"
                    ) < 0,
            }
        ),
        ReceiverFault.InRules(
            "bulletin-list-searched-as-sorted",
            "9.2.1",
            "The list of a bulletin is searched by bisection, though nothing says that it is sorted.",
            new StoreRules { Listed = FoundByBisection }
        ),
        ReceiverFault.InRules(
            "cancelled-series-cut-to-column",
            "9.3",
            "The table of cancellations keeps 32 characters of a series name, so a longer name matches no "
                + "warning.",
            new StoreRules
            {
                Cancelled = dataset => dataset.Named(ReferenceCategory.WarningCancellation).Select(CutSeries),
            }
        ),
        ReceiverFault.InRules(
            "expiry-timer-overflows",
            "9.2.1",
            "The expiry is a timer of 32-bit milliseconds, which fires after 24.8 days at the latest.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end
                    && (end <= now || (now - dataset.Preamble.PublicationTime).TotalMilliseconds > int.MaxValue),
            }
        ),
        ReceiverFault.InRules(
            "expiry-at-noon-read-as-midnight",
            "9.2.1",
            "The expiry is parsed with a 12-hour pattern, which reads 12:30 as 00:30.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end && end.AddHours(end.Hour == 12 ? -12 : 0) <= now,
            }
        ),
        FaultyReceiver.InRestart(
            "fileless-set-not-saved",
            "9.3",
            "Only deliveries that hold a dataset are saved, so a restart undoes a cancellation that came alone"
                + " in a catalogue.",
            (journal, _) =>
                journal.Where(delivery =>
                    !delivery.Files.All(file => file.Path.Contains("CATALOG.", StringComparison.OrdinalIgnoreCase))
                )
        ),
        ReceiverFault.InRules(
            "bulletin-list-cut-to-column",
            "9.2.1",
            "The list of a bulletin is stored as text in a column of 255 characters, and the rest is lost.",
            new StoreRules { Listed = FittingTheColumn }
        ),
        ReceiverFault.InTaking(
            "partial-date-breaks-insert",
            "9.2.1",
            "Date ranges go into a column of whole dates, so a warning with a seasonal date is not stored.",
            (dataset, _) =>
                dataset
                    .Parts.SelectMany(part => part.FixedDateRanges)
                    .Any(range => range.DateStart is { Year: null } || range.DateEnd is { Year: null })
        ),
        ReceiverFault.InRules(
            "series-key-in-ascii",
            "8.7",
            "Keys are kept in ASCII, so series whose names differ only in other letters are one series.",
            new StoreRules { Identity = AsciiSeries, Series = id => SeriesKey.Of(AsciiSeries(id)) }
        ),
        ReceiverFault.InRules(
            "references-map-keeps-last-of-category",
            "9.3",
            "References are put in a map by category, so only the last cancellation of a dataset is obeyed.",
            new StoreRules
            {
                Cancelled = dataset =>
                    dataset
                        .References.Where(item => item.Category == ReferenceCategory.WarningCancellation)
                        .TakeLast(1)
                        .SelectMany(item => item.Warnings),
            }
        ),
    ];

    private static IEnumerable<WarningId> FoundByBisection(Dataset bulletin)
    {
        var listed = bulletin.Named(ReferenceCategory.InForce).ToList();
        var keys = listed.ConvertAll(id => (id.FullYear, id.Number));
        return listed.Where(id => keys.BinarySearch((id.FullYear, id.Number)) >= 0);
    }

    private static WarningId CutSeries(WarningId id) =>
        id.Series.Length > 32 ? id with { Series = id.Series[..32], Mrn = null } : id;

    private static IEnumerable<WarningId> FittingTheColumn(Dataset bulletin)
    {
        var length = 0;
        foreach (var id in bulletin.Named(ReferenceCategory.InForce))
        {
            length += $"{id.Number}/{id.Year % 100:00},".Length;
            if (length <= 255)
            {
                yield return id;
            }
        }
    }

    private static WarningId AsciiSeries(WarningId id) =>
        id with
        {
            Series = Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(id.Series)),
        };
}

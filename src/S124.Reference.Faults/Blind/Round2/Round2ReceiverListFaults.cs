using System.Globalization;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Blind.Round2;

internal static class Round2ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InRestart(
            "saved-deliveries-named-by-time",
            "9.2.1",
            "Each delivery is saved under its time of receipt, so a restart finds only the last of one instant.",
            (journal, _) => journal.GroupBy(delivery => delivery.Now).Select(same => same.Last())
        ),
        FaultyReceiver.InStatus(
            "dated-warning-exempt-from-bulletin",
            "9.2.1",
            "The status of a warning with an expiry is taken from that date, even where a bulletin omits it.",
            view =>
                view.Ending?.Kind == EndingKind.Bulletin && view.Dataset.Preamble.CancellationDate is { } end
                    ? end <= view.Now
                    : view.HasEnded
        ),
        FaultyReceiver.InStatus(
            "no-message-on-hand-clears-agency",
            "8.1.3",
            "A bulletin with no message on hand ends the earlier warnings of every series of its agency.",
            view =>
                view.HasEnded
                || view.Held.Any(other =>
                    other.HasNoMessageOnHand
                    && other.Id.Agency == view.Dataset.Id.Agency
                    && WarningStore.IsPrior(view.Dataset, other)
                )
        ),
        FaultyReceiver
            .InLoader(
                "fileless-entry-needs-file-in-mixed-set",
                "9.3",
                "A set with any dataset file is loaded file by file, so its fileless cancellations are never seen.",
                new LoaderRules
                {
                    Skips = (set, entry) =>
                        entry.Withdraws
                        && set.FileOf(entry) is null
                        && set.Entries.Any(other => other.Kind == EntryKind.Dataset && !other.Withdraws),
                }
            )
            .Warned(),
        ReceiverFault.InRules(
            "expiry-with-week-based-year",
            "9.3",
            "The expiry is stored with the week-based year, which is wrong in the days round New Year.",
            new StoreRules
            {
                HasExpired = (dataset, now) =>
                    dataset.Preamble.CancellationDate is { } end
                    && end.AddYears(Math.Min(ISOWeek.GetYear(end.UtcDateTime), 9999) - end.Year) <= now,
            }
        ),
        ReceiverFault.InRules(
            "key-packs-year-and-three-digits",
            "9.2.1",
            "The key is the year times 1000 plus the number, so 1041/25 and 41/26 are one warning.",
            new StoreRules
            {
                Identity = id => id with { Year = id.FullYear + (id.Number / 1000), Number = id.Number % 1000 },
            }
        ),
        ReceiverFault.InRules(
            "key-joins-series-and-number",
            "9.2.1",
            "The key joins the series and the number with no separator, so 12 of Zone 1 is 2 of Zone 11.",
            new StoreRules { Identity = id => id with { Series = $"{id.Series.Trim()}{id.Number}", Number = 0 } }
        ),
        FaultyReceiver.InStatus(
            "bulletin-matches-series-by-prefix",
            "8.1.3",
            "A bulletin also ends the warnings of each series whose name begins with the name of its own.",
            view => view.HasEnded || view.Held.Any(other => ReachesByPrefix(other, view.Dataset))
        ),
    ];

    private static bool ReachesByPrefix(Dataset bulletin, Dataset warning)
    {
        var own = SeriesKey.Of(bulletin.Id);
        var other = SeriesKey.Of(warning.Id);
        var isLongerName = other.Name != own.Name && other.Name.StartsWith(own.Name, StringComparison.Ordinal);
        return bulletin.IsBulletin
            && isLongerName
            && own.Scope == other.Scope
            && WarningStore.IsPrior(warning, bulletin);
    }
}

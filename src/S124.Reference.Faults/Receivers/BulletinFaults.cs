using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes with in-force bulletins that get the plain cases right.</summary>
internal static class BulletinFaults
{
    private static readonly StoreRules Right = StoreRules.Standard;

    public static IEnumerable<SeededFault> All =>
        [
            InRules(
                "first-bulletin-wins",
                "9.2.1",
                "Never replaces the bulletin that it holds.",
                new() { GivesWay = (_, _) => false }
            ),
            InRules(
                "latest-bulletin-by-number",
                "9.2.1",
                "Takes the bulletin with the highest number for the latest, whatever its year.",
                new() { GivesWay = (held, arriving) => held.Id.Number < arriving.Id.Number }
            ),
            InRules(
                "orders-numbers-as-text",
                "9.2.1",
                "Compares numbers as text, so that 10 comes before 9.",
                new()
                {
                    IsPrior = (dataset, bulletin) => string.CompareOrdinal(AsText(dataset.Id), AsText(bulletin.Id)) < 0,
                }
            ),
            InRules(
                "bulletin-compares-dates",
                "9.2.1",
                "Leaves alone what was issued on the day of the bulletin.",
                new()
                {
                    IsPrior = (dataset, bulletin) =>
                        dataset.Preamble.PublicationTime.Date < bulletin.Preamble.PublicationTime.Date,
                }
            ),
            InRules(
                "bulletin-of-own-year-only",
                "9.2.1",
                "Applies a bulletin only to the warnings of its own year.",
                new()
                {
                    IsPrior = (dataset, bulletin) =>
                        dataset.Id.Year == bulletin.Id.Year && Right.IsPrior(dataset, bulletin),
                }
            ),
            InRules(
                "bulletin-read-in-part",
                "9.2.1",
                "Reads the first 32 entries of a bulletin.",
                new() { Listed = bulletin => Right.Listed(bulletin).Take(32) }
            ),
            InRules(
                "bulletin-last-entry-skipped",
                "9.2.1",
                "Takes the last entry of a bulletin for the bulletin itself.",
                new() { Listed = bulletin => Right.Listed(bulletin).SkipLast(1) }
            ),
            InRules(
                "bulletin-by-mrn-only",
                "9.2.1",
                "Needs the optional MRN to find what is listed.",
                new() { Listed = bulletin => Right.Listed(bulletin).Where(id => id.Mrn is not null) }
            ),
            InRules(
                "navarea-bulletins-only",
                "9.2.1",
                "Knows only the warningType of a NAVAREA's bulletin.",
                new() { IsBulletin = dataset => dataset.IsBulletin && dataset.Id.Scope == Scope.Navarea }
            ),
            InRules(
                "bulletin-crosses-agencies",
                "8.1.3",
                "Applies a bulletin to another agency's series of the same name.",
                new() { Series = id => SeriesKey.Of(id with { Agency = "" }) }
            ),
            InRules(
                "no-message-ends-later-warnings",
                "9.2.1",
                "Shows nothing of a series while its bulletin has no message on hand.",
                new()
                {
                    IsPrior = (dataset, bulletin) =>
                        Right.IsPrior(dataset, bulletin) || (HasNoMessage(bulletin) && dataset != bulletin),
                }
            ),
            InEnding(
                "no-message-clears-all-series",
                "8.1.3",
                "Empties the whole store when one series has no message on hand.",
                known => known.HasEnded || (!known.Listed && PrecedesAnyNoMessage(known))
            ),
            InEnding(
                "bulletin-applied-once",
                "9.2.1",
                "Compares a bulletin with the store on arrival, and with nothing that comes later.",
                known =>
                    known.Cancelled
                    || known.Expired
                    || (known.Omitted && known.Arrivals(known.Dataset).First() < known.Arrivals(known.Bulletin!).Last())
            ),
            InEnding(
                "repeat-undoes-omission",
                "9.2.1",
                "Loads afresh a warning that a bulletin ended, when it is delivered again.",
                known => known.Cancelled || known.Expired || (known.Omitted && !CameAgainAfterBulletin(known))
            ),
            InEnding(
                "repeated-bulletin-ends-news",
                "9.2.1",
                "Takes a repeated bulletin for a new one, and drops what has come since.",
                known => known.HasEnded || CameBeforeRepeatedBulletin(known)
            ),
            InEnding("listed-never-expires", "9.3", "Lets the bulletin outrank a later cancellationDate.", known =>
                known.Cancelled || known.Omitted || (known.Expired && !known.Listed)
            ),
            InEnding("listed-cannot-be-cancelled", "9.3", "Lets the bulletin outrank a later cancellation.", known =>
                known.Expired || known.Omitted || (known.Cancelled && !known.Listed)
            ),
            InEnding(
                "late-bulletin-revives",
                "9.3",
                "Lets a bulletin that arrives late bring back what was cancelled after it was issued.",
                known =>
                    known.Expired
                    || known.Omitted
                    || known.Cancellers.Any(by =>
                        !known.Listed || known.Arrivals(by).First() > known.Arrivals(known.Bulletin!).Last()
                    )
            ),
            InEnding(
                "date-outranks-bulletin",
                "9.2.1",
                "Keeps a self-cancelling warning until its date, although the bulletin omits it.",
                known =>
                    known.Cancelled
                    || known.Expired
                    || (known.Omitted && known.Dataset.Preamble.CancellationDate is null)
            ),
            InEnding(
                "expired-bulletin-revives",
                "9.2.1",
                "Brings back what a bulletin ended, when the bulletin expires.",
                known => known.Cancelled || known.Expired || (known.Omitted && !known.Bulletin!.HasExpiredAt(known.Now))
            ),
            InEnding(
                "expired-bulletin-ends-its-list",
                "9.2.1",
                "Ends the listed warnings when the bulletin expires.",
                known => known.HasEnded || (known.Listed && known.Bulletin!.HasExpiredAt(known.Now))
            ),
            InEnding("keeps-old-bulletins", "8.1.2", "Leaves a bulletin in force when the next one comes.", known =>
                known.Cancelled || known.Expired || (known.Omitted && !known.IsBulletin)
            ),
            InEnding("bulletin-ends-itself", "8.1.2", "Cancels a bulletin that does not list itself.", known =>
                known.HasEnded
                || (
                    known.IsBulletin
                    && !HasNoMessage(known.Dataset)
                    && !Right.Listed(known.Dataset).Contains(known.Dataset.Id)
                )
            ),
        ];

    private static string AsText(WarningId id) => $"{id.Year} {id.Number}";

    private static bool PrecedesAnyNoMessage(StoreEvidence known) =>
        known.Log.Any(entry =>
            HasNoMessage(entry.Dataset)
            && known.Dataset.Preamble.PublicationTime < entry.Dataset.Preamble.PublicationTime
        );

    private static bool CameAgainAfterBulletin(StoreEvidence known)
    {
        var repeats = known.Arrivals(known.Dataset).Skip(1);
        return repeats.Any(place => place > known.Arrivals(known.Bulletin!).First());
    }

    private static bool CameBeforeRepeatedBulletin(StoreEvidence known)
    {
        if (known is not { Bulletin: { } bulletin, Listed: false, IsBulletin: false })
        {
            return false;
        }

        var repeats = known.Arrivals(bulletin).Skip(1);
        return repeats.Any(place => place > known.Arrivals(known.Dataset).First());
    }

    private static bool HasNoMessage(Dataset dataset) =>
        dataset.References.Any(references => references.NoMessageOnHand);
}

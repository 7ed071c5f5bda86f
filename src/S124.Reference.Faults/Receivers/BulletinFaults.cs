using S124.Model;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes with in-force bulletins that get the plain cases right.</summary>
internal sealed class BulletinFaults : IFaultSource
{
    private static readonly ReceiverRules Right = ReceiverRules.Standard;

    public IEnumerable<SeededFault> Faults =>
        [
            InRules(
                "first-bulletin-wins",
                "9.2.1",
                "Never replaces the bulletin that it holds.",
                Right with
                {
                    GivesWay = (_, _) => false,
                }
            ),
            InRules(
                "latest-bulletin-by-number",
                "9.2.1",
                "Takes the bulletin with the highest number for the latest, whatever its year.",
                Right with
                {
                    GivesWay = (held, arriving) => held.Id.Number < arriving.Id.Number,
                }
            ),
            InRules(
                "orders-numbers-as-text",
                "9.2.1",
                "Compares numbers as text, so that 10 comes before 9.",
                Right with
                {
                    IsPrior = (dataset, bulletin) =>
                        string.CompareOrdinal(
                            $"{dataset.Id.Year} {dataset.Id.Number}",
                            $"{bulletin.Id.Year} {bulletin.Id.Number}"
                        ) < 0,
                }
            ),
            InRules(
                "bulletin-compares-dates",
                "9.2.1",
                "Leaves alone what was issued on the day of the bulletin.",
                Right with
                {
                    IsPrior = (dataset, bulletin) =>
                        dataset.Preamble.PublicationTime.Date < bulletin.Preamble.PublicationTime.Date,
                }
            ),
            InRules(
                "bulletin-of-own-year-only",
                "9.2.1",
                "Applies a bulletin only to the warnings of its own year.",
                Right with
                {
                    IsPrior = (dataset, bulletin) =>
                        dataset.Id.Year == bulletin.Id.Year && Right.IsPrior(dataset, bulletin),
                }
            ),
            InRules(
                "bulletin-read-in-part",
                "9.2.1",
                "Reads the first 32 entries of a bulletin.",
                Right with
                {
                    Listed = bulletin => Right.Listed(bulletin).Take(32),
                }
            ),
            InRules(
                "bulletin-last-entry-skipped",
                "9.2.1",
                "Takes the last entry of a bulletin for the bulletin itself.",
                Right with
                {
                    Listed = bulletin => Right.Listed(bulletin).SkipLast(1),
                }
            ),
            InRules(
                "bulletin-by-mrn-only",
                "9.2.1",
                "Needs the optional MRN to find what is listed.",
                Right with
                {
                    Listed = bulletin => Right.Listed(bulletin).Where(id => id.Mrn is not null),
                }
            ),
            InRules(
                "navarea-bulletins-only",
                "9.2.1",
                "Knows only the warningType of a NAVAREA's bulletin.",
                Right with
                {
                    IsBulletin = dataset => Right.IsBulletin(dataset) && dataset.Id.Scope == Scope.Navarea,
                }
            ),
            InRules(
                "bulletin-crosses-agencies",
                "8.1.3",
                "Applies a bulletin to another agency's series of the same name.",
                Right with
                {
                    Series = id => WarningKey.Of(id with { Agency = "" }).Series,
                }
            ),
            InRules(
                "no-message-ends-later-warnings",
                "9.2.1",
                "Shows nothing of a series while its bulletin has no message on hand.",
                Right with
                {
                    IsPrior = (dataset, bulletin) =>
                        Right.IsPrior(dataset, bulletin) || (HasNoMessage(bulletin) && dataset != bulletin),
                }
            ),
            InEnding(
                "no-message-clears-all-series",
                "8.1.3",
                "Empties the whole store when one series has no message on hand.",
                it =>
                    it.HasEnded
                    || it.Log.Any(entry =>
                        HasNoMessage(entry.Dataset)
                        && it.Dataset.Preamble.PublicationTime < entry.Dataset.Preamble.PublicationTime
                        && !it.Listed
                    )
            ),
            InEnding(
                "bulletin-applied-once",
                "9.2.1",
                "Compares a bulletin with the store on arrival, and with nothing that comes later.",
                it =>
                    it.Cancelled
                    || it.Expired
                    || (it.Omitted && it.Arrivals(it.Dataset).First() < it.Arrivals(it.Bulletin!).Last())
            ),
            InEnding(
                "repeat-undoes-omission",
                "9.2.1",
                "Loads afresh a warning that a bulletin ended, when it is delivered again.",
                it =>
                    it.Cancelled
                    || it.Expired
                    || (
                        it.Omitted
                        && !(
                            it.Arrivals(it.Dataset).Count() > 1
                            && it.Arrivals(it.Dataset).Last() > it.Arrivals(it.Bulletin!).First()
                        )
                    )
            ),
            InEnding(
                "repeated-bulletin-ends-news",
                "9.2.1",
                "Takes a repeated bulletin for a new one, and drops what has come since.",
                it =>
                    it.HasEnded
                    || (
                        it is { Bulletin: { } latest, Listed: false, IsBulletin: false }
                        && it.Arrivals(latest).Skip(1).Any(place => place > it.Arrivals(it.Dataset).First())
                    )
            ),
            InEnding("listed-never-expires", "9.3", "Lets the bulletin outrank a later cancellationDate.", it =>
                it.Cancelled || it.Omitted || (it.Expired && !it.Listed)
            ),
            InEnding("listed-cannot-be-cancelled", "9.3", "Lets the bulletin outrank a later cancellation.", it =>
                it.Expired || it.Omitted || (it.Cancelled && !it.Listed)
            ),
            InEnding(
                "late-bulletin-revives",
                "9.3",
                "Lets a bulletin that arrives late bring back what was cancelled after it was issued.",
                it =>
                    it.Expired
                    || it.Omitted
                    || it.Cancellers.Any(by => !it.Listed || it.Arrivals(by).First() > it.Arrivals(it.Bulletin!).Last())
            ),
            InEnding(
                "date-outranks-bulletin",
                "9.2.1",
                "Keeps a self-cancelling warning until its date, although the bulletin omits it.",
                it => it.Cancelled || it.Expired || (it.Omitted && it.Dataset.Preamble.CancellationDate is null)
            ),
            InEnding(
                "expired-bulletin-revives",
                "9.2.1",
                "Brings back what a bulletin ended, when the bulletin expires.",
                it => it.Cancelled || it.Expired || (it.Omitted && !Right.HasExpired(it.Bulletin!, it.Now))
            ),
            InEnding(
                "expired-bulletin-ends-its-list",
                "9.2.1",
                "Ends the listed warnings when the bulletin expires.",
                it => it.HasEnded || (it.Listed && Right.HasExpired(it.Bulletin!, it.Now))
            ),
            InEnding("keeps-old-bulletins", "8.1.2", "Leaves a bulletin in force when the next one comes.", it =>
                it.Cancelled || it.Expired || (it.Omitted && !it.IsBulletin)
            ),
            InEnding("bulletin-ends-itself", "8.1.2", "Cancels a bulletin that does not list itself.", it =>
                it.HasEnded
                || (it.IsBulletin && !HasNoMessage(it.Dataset) && !Right.Listed(it.Dataset).Contains(it.Dataset.Id))
            ),
        ];

    private static bool HasNoMessage(Dataset dataset) =>
        dataset.References.Any(references => references.NoMessageOnHand);
}

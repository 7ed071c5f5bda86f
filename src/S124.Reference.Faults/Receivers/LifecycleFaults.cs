using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Model;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in deciding what is in force.</summary>
internal sealed class LifecycleFaults : IFaultSource
{
    private static readonly ReceiverRules Right = ReceiverRules.Standard;
    private static readonly ReceiverRules ByNumber = Right with { Mrn = _ => null };

    public IEnumerable<SeededFault> Faults =>
        [
            InRules(
                "ignores-cancellation-date",
                "9.3",
                "Never lets a warning expire.",
                Right with
                {
                    HasExpired = (_, _) => false,
                }
            ),
            InRules(
                "expires-at-start-of-day",
                "9.2.1",
                "Compares only the date of a cancellationDate.",
                Right with
                {
                    HasExpired = (dataset, now) => now.Date >= dataset.Preamble.CancellationDate?.Date,
                }
            ),
            InRules(
                "expires-at-end-of-day",
                "9.3",
                "Keeps a warning to the end of the day of its cancellationDate.",
                Right with
                {
                    HasExpired = (dataset, now) => now.Date > dataset.Preamble.CancellationDate?.Date,
                }
            ),
            InRules(
                "purges-after-42-days",
                "8.1.3",
                "Drops every warning after six weeks.",
                Right with
                {
                    HasExpired = (dataset, now) =>
                        Right.HasExpired(dataset, now) || now > dataset.Preamble.PublicationTime.AddDays(42),
                }
            ),
            InRules(
                "ends-with-date-range",
                "8.1.3",
                "Takes the end of a fixedDateRange for the end of the warning.",
                Right with
                {
                    HasExpired = (dataset, now) => Right.HasExpired(dataset, now) || RangeHasEnded(dataset, now),
                }
            ),
            InRules(
                "ignores-cancellations",
                "9.3",
                "Never reads References of category 1.",
                Right with
                {
                    Cancelled = _ => [],
                }
            ),
            InRules(
                "cancels-first-only",
                "9.3",
                "Reads only the first identifier of a cancellation.",
                Right with
                {
                    Cancelled = dataset => Right.Cancelled(dataset).Take(1),
                }
            ),
            InRules(
                "needs-part-to-cancel",
                "9.3",
                "Skips a dataset that has no NavwarnPart.",
                Right with
                {
                    Cancelled = dataset => dataset.Parts.Count > 0 ? Right.Cancelled(dataset) : [],
                }
            ),
            InRules(
                "reference-cancels",
                "8.1.2",
                "Takes a plain reference for a cancellation.",
                Right with
                {
                    Cancelled = dataset =>
                        Right
                            .Cancelled(dataset)
                            .Concat(ReceiverRules.Named(dataset, ReferenceCategory.WarningReference)),
                }
            ),
            InRules(
                "cancels-by-text",
                "8.1.3",
                "Obeys the word CANCEL in free text.",
                Right with
                {
                    Cancelled = dataset => Right.Cancelled(dataset).Concat(CancelledInText(dataset)),
                }
            ),
            InRules(
                "matches-number-alone",
                "8.7",
                "Identifies a warning by its number alone.",
                ByNumber with
                {
                    Key = id => new WarningKey(default, 0, id.Number),
                }
            ),
            InRules(
                "ignores-year",
                "8.7",
                "Leaves the year out of a warning's identity.",
                ByNumber with
                {
                    Key = id => WarningKey.Of(id) with { Year = 0 },
                }
            ),
            InRules(
                "ignores-agency",
                "8.7",
                "Leaves the agency out of a warning's identity.",
                ByNumber with
                {
                    Key = id => WarningKey.Of(id with { Agency = "" }),
                }
            ),
            InRules(
                "ignores-bulletins",
                "9.2.1",
                "Treats a bulletin as one more warning.",
                Right with
                {
                    IsBulletin = _ => false,
                }
            ),
            InRules(
                "ignores-no-message",
                "8.1.4",
                "Skips a bulletin that lists nothing.",
                Right with
                {
                    IsBulletin = dataset => Right.Listed(dataset).Any(),
                }
            ),
            InRules(
                "bulletin-ends-all-series",
                "8.1.3",
                "Applies a bulletin to every series of its agency.",
                Right with
                {
                    Series = id => new SeriesKey(id.Agency, "", Scope.Local),
                }
            ),
            InRules(
                "last-bulletin-received-wins",
                "9.2.1",
                "Takes the bulletin that arrived last for the latest.",
                Right with
                {
                    GivesWay = (_, _) => true,
                }
            ),
            InRules(
                "orders-by-number-alone",
                "9.2.1",
                "Forgets the year when it asks what came before a bulletin.",
                Right with
                {
                    IsPrior = (dataset, bulletin) => dataset.Id.Number < bulletin.Id.Number,
                }
            ),
            InStore("revives-on-repeat", "9.3", "Loads a cancelled warning afresh when it is delivered again.", () =>
                new RevivesOnRepeat()
            ),
            InStore("forgets-early-cancellation", "9.3", "Drops a cancellation whose target it does not hold.", () =>
                new ForgetsEarlyCancellation()
            ),
            InStore(
                "skips-expired-datasets",
                "9.3",
                "Throws away a dataset that has expired on arrival, and its References with it.",
                () => new SkipsExpired()
            ),
            InList("lists-nothing", "8.1.3", "Lists no warning at all.", reply => reply with { Warnings = [] }),
            InList("lists-everything", "9.3", "Lists all that ever arrived as in force.", reply =>
                reply with
                {
                    Warnings = [.. reply.Warnings.Select(warning => warning with { Status = WarningStatus.InForce })],
                }
            ),
            InList("purges-cancelled", "11.1.3", "Deletes a warning when it ends.", reply =>
                reply with
                {
                    Warnings = [.. reply.Warnings.Where(warning => warning.Status == WarningStatus.InForce)],
                }
            ) with
            {
                OnlyWarned = true,
            },
            InList("reports-nothing-missing", "9.2.2", "Never compares a bulletin with what it holds.", reply =>
                reply with
                {
                    Missing = [],
                }
            ) with
            {
                OnlyWarned = true,
            },
        ];

    private static bool RangeHasEnded(Dataset dataset, DateTimeOffset now) =>
        dataset
            .Parts.SelectMany(part => part.FixedDateRanges)
            .Any(range =>
                range.DateEnd is { Year: { } year, Month: { } month, Day: { } day }
                && now.Date > new DateTime(year, month, day)
            );

    private static IEnumerable<WarningId> CancelledInText(Dataset dataset) =>
        from information in dataset.Parts.SelectMany(part => part.Information)
        from match in Regex.Matches(information.Text, @"CANCEL[^.]*?([0-9]{1,6})/([0-9]{2})")
        let number = int.Parse(match.Groups[1].ValueSpan, provider: null)
        select dataset.Id with
        {
            Number = number,
            Year = 2000 + int.Parse(match.Groups[2].ValueSpan, provider: null),
            Mrn = null,
        };

    private sealed class RevivesOnRepeat() : WarningStore(Right)
    {
        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            if (Held.ContainsKey(Rules.Key(dataset.Id)))
            {
                Cancellations.Remove(dataset.Id);
            }

            return base.Add(dataset, now);
        }
    }

    private sealed class ForgetsEarlyCancellation() : WarningStore(Right)
    {
        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            if (!Held.ContainsKey(Rules.Key(dataset.Id)))
            {
                Cancellations.Remove(dataset.Id);
            }

            return base.Add(dataset, now);
        }
    }

    private sealed class SkipsExpired() : WarningStore(Right)
    {
        public override string? Add(Dataset dataset, DateTimeOffset now) =>
            Rules.HasExpired(dataset, now) ? "It has expired." : base.Add(dataset, now);
    }
}

using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in deciding what is in force.</summary>
internal static class LifecycleFaults
{
    private static readonly StoreRules Right = StoreRules.Standard;

    public static IEnumerable<SeededFault> All =>
        [
            InRules(
                "ignores-cancellation-date",
                "9.3",
                "Never lets a warning expire.",
                new() { HasExpired = (_, _) => false }
            ),
            InRules(
                "expires-at-start-of-day",
                "9.2.1",
                "Compares only the date of a cancellationDate.",
                new() { HasExpired = (dataset, now) => now.Date >= dataset.Preamble.CancellationDate?.Date }
            ),
            InRules(
                "expires-at-end-of-day",
                "9.3",
                "Keeps a warning to the end of the day of its cancellationDate.",
                new() { HasExpired = (dataset, now) => now.Date > dataset.Preamble.CancellationDate?.Date }
            ),
            InRules(
                "purges-after-42-days",
                "8.1.3",
                "Drops every warning after six weeks.",
                new()
                {
                    HasExpired = (dataset, now) =>
                        dataset.HasExpiredAt(now) || now > dataset.Preamble.PublicationTime.AddDays(42),
                }
            ),
            InRules(
                "ends-with-date-range",
                "8.1.3",
                "Takes the end of a fixedDateRange for the end of the warning.",
                new() { HasExpired = (dataset, now) => dataset.HasExpiredAt(now) || RangeHasEnded(dataset, now) }
            ),
            InRules(
                "ignores-cancellations",
                "9.3",
                "Never reads References of category 1.",
                new() { Cancelled = _ => [] }
            ),
            InRules(
                "cancels-first-only",
                "9.3",
                "Reads only the first identifier of a cancellation.",
                new() { Cancelled = dataset => Right.Cancelled(dataset).Take(1) }
            ),
            InRules(
                "needs-part-to-cancel",
                "9.3",
                "Skips a dataset that has no NavwarnPart.",
                new() { Cancelled = dataset => dataset.Parts.Count > 0 ? Right.Cancelled(dataset) : [] }
            ),
            InRules(
                "reference-cancels",
                "8.1.2",
                "Takes a plain reference for a cancellation.",
                new()
                {
                    Cancelled = dataset =>
                        Right.Cancelled(dataset).Concat(dataset.Named(ReferenceCategory.WarningReference)),
                }
            ),
            InRules(
                "cancels-by-text",
                "8.1.3",
                "Obeys the word CANCEL in free text.",
                new() { Cancelled = dataset => Right.Cancelled(dataset).Concat(CancelledInText(dataset)) }
            ),
            InRules(
                "matches-number-alone",
                "8.7",
                "Identifies a warning by its number alone.",
                new() { Identity = id => new WarningId("", "", 0, id.Number, WarningType.LocalWarning) }
            ),
            InRules(
                "ignores-year",
                "8.7",
                "Leaves the year out of a warning's identity.",
                new() { Identity = id => id with { Year = 0, Mrn = null } }
            ),
            InRules(
                "ignores-agency",
                "8.7",
                "Leaves the agency out of a warning's identity.",
                new() { Identity = id => id with { Agency = "", Mrn = null } }
            ),
            InRules(
                "ignores-bulletins",
                "9.2.1",
                "Treats a bulletin as one more warning.",
                new() { IsBulletin = _ => false }
            ),
            InRules(
                "ignores-no-message",
                "8.1.4",
                "Skips a bulletin that lists nothing.",
                new() { IsBulletin = dataset => Right.Listed(dataset).Any() }
            ),
            InRules(
                "bulletin-ends-all-series",
                "8.1.3",
                "Applies a bulletin to every series of its agency.",
                new() { Series = id => new SeriesKey(id.Agency, "", Scope.Local) }
            ),
            InRules(
                "last-bulletin-received-wins",
                "9.2.1",
                "Takes the bulletin that arrived last for the latest.",
                new() { GivesWay = (_, _) => true }
            ),
            InRules(
                "orders-by-number-alone",
                "9.2.1",
                "Forgets the year when it asks what came before a bulletin.",
                new() { IsPrior = (dataset, bulletin) => dataset.Id.Number < bulletin.Id.Number }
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
                )
                .Warned(),
            InList("reports-nothing-missing", "9.2.2", "Never compares a bulletin with what it holds.", reply =>
                    reply with
                    {
                        Missing = [],
                    }
                )
                .Warned(),
        ];

    private static bool RangeHasEnded(Dataset dataset, DateTimeOffset now) =>
        dataset
            .Parts.SelectMany(part => part.FixedDateRanges)
            .Any(range => now.Date > DateRanges.Instant(range.DateEnd, TimeOnly.MinValue)?.Date);

    private static IEnumerable<WarningId> CancelledInText(Dataset dataset) =>
        from information in dataset.Parts.SelectMany(part => part.Information)
        from match in Regex.Matches(information.Text, @"CANCEL[^.]*?([0-9]{1,6})/([0-9]{2})")
        let number = int.Parse(match.Groups[1].ValueSpan, provider: null)
        select dataset.Id with
        {
            Number = number,
            Year = WarningId.WithCentury(int.Parse(match.Groups[2].ValueSpan, provider: null)),
            Mrn = null,
        };

    private sealed class RevivesOnRepeat : ConfigurableStore
    {
        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            if (Holds(dataset.Id))
            {
                ForgetCancellationsOf(dataset.Id);
            }

            return base.Add(dataset, now);
        }
    }

    private sealed class ForgetsEarlyCancellation : ConfigurableStore
    {
        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            if (!Holds(dataset.Id))
            {
                ForgetCancellationsOf(dataset.Id);
            }

            return base.Add(dataset, now);
        }
    }

    private sealed class SkipsExpired : ConfigurableStore
    {
        public override string? Add(Dataset dataset, DateTimeOffset now) =>
            dataset.HasExpiredAt(now) ? "It has expired." : base.Add(dataset, now);
    }
}

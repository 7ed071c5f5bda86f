using System.Text.RegularExpressions;
using S124.Model;
using static S124.Reference.Receiving.ReceiverRules;

namespace S124.Reference.Faults.Variants;

/// <summary>
/// A store that marks a warning as each dataset arrives, and may then delete it. The reference keeps all and decides
/// when it is asked, so the two go wrong in different ways, and differ wherever the standard lets them.
/// </summary>
internal sealed class MarkingStore(VariantOptions habits)
{
    private readonly List<Held> held = [];
    private readonly List<(WarningId Target, DateTimeOffset Issued)> tombstones = [];
    private readonly Dictionary<(string, string, Scope?), Dataset> bulletins = [];

    public IEnumerable<(Dataset Dataset, bool InForce)> Entries(DateTimeOffset now)
    {
        Purge(now);
        return held.Select(one => (one.Dataset, !HasEnded(one, now)));
    }

    public static bool IsBulletin(Dataset dataset) =>
        dataset.References.Any(references => references.Category == ReferenceCategory.InForce);

    /// <summary>Takes a dataset, or says why not.</summary>
    public string? Add(Dataset dataset, DateTimeOffset now)
    {
        Purge(now);
        if (held.Find(one => habits.SameNumber(one.Dataset.Id, dataset.Id)) is { } namesake)
        {
            if (namesake.Dataset == dataset)
            {
                return habits.Does(VariantFlags.RefusesRepeats) ? "It is already held." : null;
            }

            if (!habits.Takes("same-id-new-content=last-wins"))
            {
                namesake.IsDistrusted = habits.Takes("same-id-new-content=reject");
                return "Its number is taken.";
            }

            held.Remove(namesake);
        }

        var mayReach = Named(dataset, ReferenceCategory.WarningCancellation)
            .Where(target =>
                habits.SeriesOf(target) == habits.SeriesOf(dataset.Id) || !habits.Takes("cancel-across-series=ignore")
            );
        tombstones.AddRange(mayReach.Select(target => (target, dataset.Preamble.PublicationTime)));

        var ruling = bulletins.GetValueOrDefault(habits.SeriesOf(dataset.Id));
        ruling =
            ruling is not null && habits.Takes("bulletin-ended=in-force") && HasEnded(new Held(ruling), now)
                ? null
                : ruling;
        var arrival = new Held(dataset);
        if (IsBulletin(dataset) && (ruling is null || Order(ruling).CompareTo(Order(dataset)) < 0))
        {
            bulletins[habits.SeriesOf(dataset.Id)] = dataset;
            held.FindAll(one => habits.SeriesOf(one.Dataset.Id) == habits.SeriesOf(dataset.Id))
                .ForEach(one => Mark(one, dataset));
        }
        else if (ruling is not null)
        {
            Mark(arrival, ruling);
        }

        held.Add(arrival);
        return habits.Does(VariantFlags.RefusesRepeats) && HasEnded(arrival, now) ? "It has already ended." : null;
    }

    public IEnumerable<WarningId> Missing()
    {
        var listed = bulletins.Values.SelectMany(bulletin =>
            Named(bulletin, ReferenceCategory.InForce)
                .Where(id =>
                    habits.SeriesOf(id) == habits.SeriesOf(bulletin.Id)
                    || !habits.Takes("bulletin-foreign-entry=ignored")
                )
        );
        return listed
            .Concat(habits.Takes("gap-in-numbers=missing") ? Gaps() : [])
            .Where(id =>
                !held.Exists(one => habits.Names(id, one.Dataset.Id))
                && !tombstones.Exists(tombstone => habits.Names(tombstone.Target, id))
            );
    }

    private IEnumerable<WarningId> Gaps() =>
        from year in held.Select(one => one.Dataset.Id).GroupBy(id => (habits.SeriesOf(id), id.Year))
        let first = year.MinBy(id => id.Number)!
        from number in Enumerable.Range(first.Number, Math.Min(100, year.Max(id => id.Number) - first.Number))
        select first with
        {
            Number = number,
            Mrn = null,
            Type = first.Scope.Warning,
        } into id
        where !held.Exists(one => habits.SameNumber(id, one.Dataset.Id))
        select id;

    private void Mark(Held one, Dataset bulletin)
    {
        var (dataset, issued) = (one.Dataset, bulletin.Preamble.PublicationTime);
        var isPrior =
            habits.Takes("bulletin-same-instant=by-time") && !IsBulletin(dataset)
                ? dataset.Preamble.PublicationTime < issued
                : Order(dataset).CompareTo(Order(bulletin)) < 0;
        if (!IsBulletin(dataset) && Lists(bulletin, dataset.Id))
        {
            one.OmittedAt =
                one.OmittedAt <= issued && !habits.Takes("bulletin-relists=ended-for-good") ? null : one.OmittedAt;
            one.VouchedAt = habits.Takes("bulletin-revives=in-force-again") ? issued : null;
        }
        else if (isPrior && !(one.OmittedAt > issued))
        {
            one.OmittedAt = issued;
        }
    }

    private bool Lists(Dataset bulletin, WarningId id) =>
        (
            habits.Takes("bulletin-text-only=stays")
            && bulletin
                .Parts.SelectMany(part => part.Information)
                .Any(text => Regex.IsMatch(text.Text, $@"\b{id.Number}/{id.Year % 100}\b"))
        )
        || (
            Named(bulletin, ReferenceCategory.InForce).Any(entry => habits.Names(entry, id))
            && !(
                habits.Takes("no-message-with-list=trust-flag")
                && bulletin.References.Any(references => references.NoMessageOnHand)
            )
        );

    private bool HasEnded(Held one, DateTimeOffset now)
    {
        var date = one.Dataset.Preamble.CancellationDate;
        var expired = habits.Takes("cancellation-instant=in-force") ? date < now : date <= now;
        return one.IsDistrusted
            || one.OmittedAt is not null
            || (expired && !(one.VouchedAt > date))
            || tombstones.Exists(tombstone =>
                habits.Names(tombstone.Target, one.Dataset.Id) && !(one.VouchedAt > tombstone.Issued)
            );
    }

    private void Purge(DateTimeOffset now) =>
        held.RemoveAll(one => habits.Does(VariantFlags.Purges) && HasEnded(one, now));

    private (DateTimeOffset, int, int) Order(Dataset dataset) =>
        (dataset.Preamble.PublicationTime, habits.YearOf(dataset.Id), dataset.Id.Number);

    private sealed class Held(Dataset dataset)
    {
        public Dataset Dataset { get; } = dataset;

        /// <summary>When the bulletin that left it out was issued.</summary>
        public DateTimeOffset? OmittedAt { get; set; }

        /// <summary>When a bulletin was issued that outranks any earlier end.</summary>
        public DateTimeOffset? VouchedAt { get; set; }

        public bool IsDistrusted { get; set; }
    }
}

using System.Text.RegularExpressions;
using S124.Model;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>
/// A store that marks a warning as each dataset arrives, and may then delete it. The reference keeps all and decides
/// when it is asked, so the two go wrong in different ways, and differ wherever the standard lets them.
/// </summary>
internal sealed class MarkingStore(VariantOptions options)
{
    private readonly List<MarkedWarning> held = [];
    private readonly List<(WarningId Target, DateTimeOffset Issued)> tombstones = [];
    private readonly Dictionary<(string, string, Scope?), Dataset> bulletins = [];

    public IEnumerable<(Dataset Dataset, bool InForce)> Entries(DateTimeOffset now)
    {
        Purge(now);
        return held.Select(one => (one.Dataset, !HasEnded(one, now)));
    }

    /// <summary>Takes a dataset, or says why not.</summary>
    public string? Add(Dataset dataset, DateTimeOffset now)
    {
        Purge(now);
        if (held.Find(one => options.SameNumber(one.Dataset.Id, dataset.Id)) is { } namesake)
        {
            if (namesake.Dataset == dataset)
            {
                return options.Does(VariantFlags.RefusesRepeats) ? "It is already held." : null;
            }

            if (!options.Takes(SameIdNewContent.LastWins))
            {
                namesake.IsDistrusted = options.Takes(SameIdNewContent.Reject);
                return "Its number is taken.";
            }

            held.Remove(namesake);
        }

        var targets = dataset
            .Named(ReferenceCategory.WarningCancellation)
            .Where(target => IsSameSeries(target, dataset.Id) || !options.Takes(CancelAcrossSeries.Ignore));
        tombstones.AddRange(targets.Select(target => (target, dataset.Preamble.PublicationTime)));

        var ruling = RulingBulletin(dataset.Id, now);
        var arrival = new MarkedWarning(dataset);
        if (dataset.IsBulletin && (ruling is null || Order(ruling).CompareTo(Order(dataset)) < 0))
        {
            bulletins[options.SeriesOf(dataset.Id)] = dataset;
            held.FindAll(one => IsSameSeries(one.Dataset.Id, dataset.Id)).ForEach(one => Mark(one, dataset));
        }
        else if (ruling is not null)
        {
            Mark(arrival, ruling);
        }

        held.Add(arrival);
        return options.Does(VariantFlags.RefusesRepeats) && HasEnded(arrival, now) ? "It has already ended." : null;
    }

    public IEnumerable<WarningId> Missing()
    {
        var listed = bulletins.Values.SelectMany(bulletin =>
            bulletin
                .Named(ReferenceCategory.InForce)
                .Where(id => IsSameSeries(id, bulletin.Id) || !options.Takes(BulletinForeignEntry.Ignored))
        );
        return listed
            .Concat(options.Takes(GapInNumbers.Missing) ? Gaps() : [])
            .Where(id =>
                !held.Exists(one => options.Names(id, one.Dataset.Id))
                && !tombstones.Exists(tombstone => options.Names(tombstone.Target, id))
            );
    }

    private bool IsSameSeries(WarningId one, WarningId other) => options.SeriesOf(one) == options.SeriesOf(other);

    private Dataset? RulingBulletin(WarningId id, DateTimeOffset now)
    {
        var latest = bulletins.GetValueOrDefault(options.SeriesOf(id));
        var hasLapsed =
            latest is not null && options.Takes(BulletinEnded.InForce) && HasEnded(new MarkedWarning(latest), now);
        return hasLapsed ? null : latest;
    }

    /// <summary>The numbers that are skipped among those held of each series and year, up to 100 of each.</summary>
    private IEnumerable<WarningId> Gaps() =>
        from year in held.Select(one => one.Dataset.Id).GroupBy(id => (options.SeriesOf(id), id.Year))
        let first = year.MinBy(id => id.Number)!
        from number in Enumerable.Range(first.Number, Math.Min(100, year.Max(id => id.Number) - first.Number))
        select first with
        {
            Number = number,
            Mrn = null,
            Type = first.Scope.Warning,
        } into id
        where !held.Exists(one => options.SameNumber(id, one.Dataset.Id))
        select id;

    private void Mark(MarkedWarning one, Dataset bulletin)
    {
        var dataset = one.Dataset;
        var issued = bulletin.Preamble.PublicationTime;
        var isPrior =
            options.Takes(BulletinSameInstant.ByTime) && !dataset.IsBulletin
                ? dataset.Preamble.PublicationTime < issued
                : Order(dataset).CompareTo(Order(bulletin)) < 0;
        if (!dataset.IsBulletin && Lists(bulletin, dataset.Id))
        {
            if (one.OmittedAt <= issued && !options.Takes(BulletinRelists.EndedForGood))
            {
                one.OmittedAt = null;
            }

            one.VouchedAt = options.Takes(BulletinRevives.InForceAgain) ? issued : null;
        }
        else if (isPrior && (one.OmittedAt is null || one.OmittedAt <= issued))
        {
            one.OmittedAt = issued;
        }
    }

    private bool Lists(Dataset bulletin, WarningId id)
    {
        var texts = bulletin.Parts.SelectMany(part => part.Information);
        if (
            options.Takes(BulletinTextOnly.Stays)
            && texts.Any(text => Regex.IsMatch(text.Text, $@"\b{id.Number}/{id.Year % 100}\b"))
        )
        {
            return true;
        }

        var isListVoid =
            options.Takes(NoMessageWithList.TrustFlag)
            && bulletin.References.Any(references => references.NoMessageOnHand);
        return !isListVoid && bulletin.Named(ReferenceCategory.InForce).Any(entry => options.Names(entry, id));
    }

    private bool HasEnded(MarkedWarning one, DateTimeOffset now)
    {
        var date = one.Dataset.Preamble.CancellationDate;
        var expired = options.Takes(CancellationInstant.InForce) ? date < now : date <= now;
        return one.IsDistrusted
            || one.OmittedAt is not null
            || (expired && !one.IsVouchedForAfter(date))
            || tombstones.Exists(tombstone =>
                options.Names(tombstone.Target, one.Dataset.Id) && !one.IsVouchedForAfter(tombstone.Issued)
            );
    }

    private void Purge(DateTimeOffset now) =>
        held.RemoveAll(one => options.Does(VariantFlags.Purges) && HasEnded(one, now));

    private (DateTimeOffset, int, int) Order(Dataset dataset) =>
        (dataset.Preamble.PublicationTime, options.YearOf(dataset.Id), dataset.Id.Number);

    private sealed class MarkedWarning(Dataset dataset)
    {
        public Dataset Dataset { get; } = dataset;

        /// <summary>When the bulletin that left it out was issued.</summary>
        public DateTimeOffset? OmittedAt { get; set; }

        /// <summary>When a bulletin was issued that outranks any earlier end.</summary>
        public DateTimeOffset? VouchedAt { get; set; }

        /// <summary>Whether a dataset with other content came under its number.</summary>
        public bool IsDistrusted { get; set; }

        public bool IsVouchedForAfter(DateTimeOffset? time) => VouchedAt > time;
    }
}

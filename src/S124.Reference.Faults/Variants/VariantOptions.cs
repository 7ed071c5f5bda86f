using S124.Model;

namespace S124.Reference.Faults.Variants;

/// <summary>What the standard and the protocol leave to a receiver, apart from the open questions.</summary>
[Flags]
internal enum VariantFlags
{
    Plain = 0,
    Purges = 1 << 0,
    HidesBulletins = 1 << 1,
    OmitsScope = 1 << 2,
    RefusesRepeats = 1 << 3,
    IgnoresMrn = 1 << 4,
    HasNoClock = 1 << 5,
}

/// <summary>The choices of one <see cref="MarkingReceiver"/>.</summary>
/// <param name="Readings">Each as <c>QUESTION=READING</c>. Of any other question it takes the first reading in <see cref="LifecycleVariants"/>.</param>
internal sealed record VariantOptions(VariantFlags Ways, IReadOnlyCollection<string> Readings)
{
    private readonly bool exact = Readings.Contains("identity-fields=exact");
    private readonly bool ignoresScope = Readings.Contains("series-scope=one");
    private readonly bool widensYears = !Readings.Contains("two-digit-year=different");

    public bool Does(VariantFlags way) => Ways.HasFlag(way);

    public bool Takes(string reading) => Readings.Contains(reading);

    public (string Agency, string Name, Scope? Scope) SeriesOf(WarningId id) =>
        (Folded(id.Agency), Folded(id.Series), ignoresScope ? null : id.Scope);

    public int YearOf(WarningId id) => widensYears && id.Year < 100 ? 2000 + id.Year : id.Year;

    public bool SameNumber(WarningId one, WarningId other) =>
        one.Number == other.Number && YearOf(one) == YearOf(other) && SeriesOf(one) == SeriesOf(other);

    public bool Names(WarningId reference, WarningId id)
    {
        var byNumber =
            SameNumber(reference, id)
            && (
                !exact
                || (reference.Nationality, reference.Type, reference.Mrn is null)
                    == (id.Nationality, id.Type, id.Mrn is null)
            );
        return
            reference.Mrn is null
            || id.Mrn is null
            || Does(VariantFlags.IgnoresMrn)
            || Takes("identifiers-disagree=number")
            ? byNumber
            : reference.Mrn == id.Mrn && (byNumber || !Takes("identifiers-disagree=neither"));
    }

    private string Folded(string text) => exact ? text : text.Trim().ToUpperInvariant();
}

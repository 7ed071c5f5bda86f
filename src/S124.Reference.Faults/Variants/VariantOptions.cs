using S124.Model;
using static S124.Reference.Faults.Variants.Questions;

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
internal sealed class VariantOptions
{
    private readonly VariantFlags flags;
    private readonly HashSet<Enum> readings;
    private readonly bool isExact;
    private readonly bool ignoresScope;
    private readonly bool widensYears;

    /// <param name="readings">Of any other question, the receiver takes the first reading.</param>
    public VariantOptions(VariantFlags flags, IEnumerable<VariantReading> readings)
    {
        this.flags = flags;
        this.readings = [.. readings.Select(reading => reading.Value)];
        isExact = Takes(IdentityFields.Exact);
        ignoresScope = Takes(SeriesScope.One);
        widensYears = !Takes(TwoDigitYear.Different);
    }

    public bool Does(VariantFlags flag) => flags.HasFlag(flag);

    public bool Takes(Enum reading) => readings.Contains(reading);

    public (string Agency, string Name, Scope? Scope) SeriesOf(WarningId id) =>
        (Folded(id.Agency), Folded(id.Series), ignoresScope ? null : id.Scope);

    public int YearOf(WarningId id) => widensYears ? id.FullYear : id.Year;

    public bool SameNumber(WarningId one, WarningId other) =>
        one.Number == other.Number && YearOf(one) == YearOf(other) && SeriesOf(one) == SeriesOf(other);

    /// <summary>Whether an identifier in a References means this warning.</summary>
    public bool Names(WarningId reference, WarningId id)
    {
        var byNumber = SameNumber(reference, id) && (!isExact || HaveSameDetails(reference, id));
        var bothHaveMrn = reference.Mrn is not null && id.Mrn is not null;
        if (!bothHaveMrn || Does(VariantFlags.IgnoresMrn) || Takes(IdentifiersDisagree.Number))
        {
            return byNumber;
        }

        return reference.Mrn == id.Mrn && (byNumber || !Takes(IdentifiersDisagree.Neither));
    }

    private static bool HaveSameDetails(WarningId one, WarningId other) =>
        one.Nationality == other.Nationality && one.Type == other.Type && (one.Mrn is null) == (other.Mrn is null);

    private string Folded(string text) => isExact ? text : text.Trim().ToUpperInvariant();
}

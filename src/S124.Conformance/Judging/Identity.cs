using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>
/// Whether two identifiers name the same warning (PS 8.7) or series (PS 1.4.2), under one receiver's readings.
/// </summary>
internal sealed class Identity(Readings readings)
{
    /// <summary>Whether the MRN of an identifier states another number than its number field does.</summary>
    public static bool ContradictsItself(WarningId id) => Mrn.OtherNumberIn(id) is not null;

    public bool SameSeries(WarningId a, WarningId b) =>
        (IsSpeltAlike(a, b) || WarningSerial.Of(a).SeriesKey == WarningSerial.Of(b).SeriesKey)
        && (a.Scope == b.Scope || readings.Takes(SeriesScope.One))
        && (IsSpeltAlike(a, b) || Overlooks(Facet.Spelling))
        && (a.Nationality == b.Nationality || Overlooks(Facet.Nationality));

    /// <summary>
    /// For two identifiers of one <see cref="WarningSerial"/>, of which one may have a year of two digits.
    /// </summary>
    public bool SameYear(WarningId a, WarningId b) => a.Year == b.Year || readings.Takes(TwoDigitYear.Same);

    /// <summary>Whether an identifier in a References means this warning.</summary>
    public bool Names(WarningId reference, WarningId warning)
    {
        if (reference == warning)
        {
            return true;
        }

        var sameSerial = WarningSerial.Of(reference) == WarningSerial.Of(warning);
        if (reference.Mrn is not null && warning.Mrn is not null && (reference.Mrn == warning.Mrn) != sameSerial)
        {
            return sameSerial ? GoesByNumber(reference, warning) : readings.Takes(IdentifiersDisagree.Mrn, Facet.Mrn);
        }

        if (!sameSerial)
        {
            return false;
        }

        // A receiver that compares fields exactly may still go by the MRN where both sides have one.
        var sameMrn = reference.Mrn is not null && reference.Mrn == warning.Mrn;
        return FieldsAgree(reference, warning) || (sameMrn && Overlooks(Facet.SameMrn));
    }

    private static bool IsSpeltAlike(WarningId a, WarningId b) => a.Agency == b.Agency && a.Series == b.Series;

    /// <summary>Whether a reference names the warning that has its serial and another MRN.</summary>
    /// <example>
    /// <c>1.m1; 2 cancels=1.m2</c>: 1 has ended under <c>identifiers-disagree=number</c>.
    /// <c>1.m1; 2 cancels=1.local.m2</c>: that also takes <c>series-scope=one</c>, or it names another series.
    /// </example>
    private bool GoesByNumber(WarningId reference, WarningId warning) =>
        (reference.Scope == warning.Scope || readings.Takes(SeriesScope.One))
        && readings.Takes(IdentifiersDisagree.Number, Facet.Number);

    private bool FieldsAgree(WarningId reference, WarningId warning) =>
        SameSeries(reference, warning)
        && SameYear(reference, warning)
        && (reference.Type == warning.Type || Overlooks(Facet.Type))
        && (reference.Mrn == warning.Mrn || Overlooks(Facet.Mrn));

    /// <summary>Whether the receiver overlooks a difference in this part of two identifiers.</summary>
    private bool Overlooks(Facet facet) => readings.Takes(IdentityFields.Essentials, facet);
}

using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>Whether two identifiers name the same warning (PS 8.7) or series (PS 1.4.2), under one receiver's readings.</summary>
internal sealed class Identity(Readings readings)
{
    /// <summary>Whether its MRN gives another number than its own, so that it is open which warning it means, if any.</summary>
    public static bool ContradictsItself(WarningId id) => Mrn.OtherNumberIn(id) is not null;

    public bool SameSeries(WarningId a, WarningId b) =>
        WarningSerial.Of(a).SeriesKey == WarningSerial.Of(b).SeriesKey
        && (a.Scope == b.Scope || readings.Takes(SeriesScope.One))
        && ((a.Agency == b.Agency && a.Series == b.Series) || Essentials(Facet.Spelling))
        && (a.Nationality == b.Nationality || Essentials(Facet.Nationality));

    /// <summary>For two identifiers of one <see cref="WarningSerial"/>, of which one may have a year of two digits.</summary>
    public bool SameYear(WarningId a, WarningId b) => a.Year == b.Year || readings.Takes(TwoDigitYear.Same);

    public bool Names(WarningId reference, WarningId warning)
    {
        if (reference == warning)
        {
            return true;
        }

        var sameSerial = WarningSerial.Of(reference) == WarningSerial.Of(warning);
        if (reference.Mrn is not null && warning.Mrn is not null && (reference.Mrn == warning.Mrn) != sameSerial)
        {
            // Two series that differ in scope alone have two MRNs for one serial, which is a disagreement only if they are one series.
            var reading = sameSerial ? IdentifiersDisagree.Number : IdentifiersDisagree.Mrn;
            var facet = sameSerial ? Facet.Number : Facet.Mrn;
            return (!sameSerial || reference.Scope == warning.Scope || readings.Takes(SeriesScope.One))
                && readings.Takes(reading, facet);
        }

        // A receiver that compares fields exactly may still go by the MRN where both sides have one.
        return sameSerial
            && (
                FieldsAgree(reference, warning)
                || (reference.Mrn is not null && reference.Mrn == warning.Mrn && Essentials(Facet.SameMrn))
            );
    }

    private bool FieldsAgree(WarningId reference, WarningId warning) =>
        SameSeries(reference, warning)
        && SameYear(reference, warning)
        && (reference.Type == warning.Type || Essentials(Facet.Type))
        && (reference.Mrn == warning.Mrn || Essentials(Facet.Mrn));

    private bool Essentials(Facet facet) => readings.Takes(IdentityFields.Essentials, facet);
}

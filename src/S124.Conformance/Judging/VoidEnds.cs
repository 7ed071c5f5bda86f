using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>Finds a delivery that would have ended a warning, had it been authentic and not been rejected.</summary>
internal static class VoidEnds
{
    /// <summary>The entry of a live warning that such a delivery threatens, or null if none does.</summary>
    public static ExpectedEntry? Survived(WarningId id, History history)
    {
        var forged = history.Arrivals.FirstOrDefault(arrival => !arrival.IsAuthentic && MightEnd(arrival.Dataset, id));
        if (forged is not null)
        {
            var because = $"a dataset numbered {forged.Dataset.Id} failed authentication, and so ends nothing";
            return new ExpectedEntry(id, ExpectedStatus.InForce, IntegrityRules.AuthenticStays, because);
        }

        if (history.Withdrawals.Any(withdrawal => !withdrawal.IsAuthentic && withdrawal.Target == id))
        {
            const string Because = "its fileless cancellation came in a catalogue that is not authentic";
            return new ExpectedEntry(id, ExpectedStatus.InForce, IntegrityRules.AuthenticStays, Because);
        }

        if (IsThreatenedByRejected(id, history))
        {
            const string Because = "the receiver rejected the file that would have ended it";
            return new ExpectedEntry(id, ExpectedStatus.InForce, IntegrityRules.RejectedHasNoEffect, Because);
        }

        return null;
    }

    /// <summary>
    /// Whether some receiver might take a dataset for the end of a warning: the dataset has the warning's number,
    /// cancels it, or is a bulletin of its series.
    /// </summary>
    public static bool MightEnd(Dataset dataset, WarningId id)
    {
        var serial = WarningSerial.Of(id);
        var own = WarningSerial.Of(dataset.Id);
        return own == serial
            || (dataset.IsBulletin && own.SeriesKey == serial.SeriesKey)
            || dataset.Named(ReferenceCategory.WarningCancellation).Any(IsTheWarning);

        bool IsTheWarning(WarningId named) =>
            WarningSerial.Of(named) == serial || (named.Mrn is not null && named.Mrn == id.Mrn);
    }

    private static bool IsThreatenedByRejected(WarningId id, History history) =>
        history.Withdrawals.Any(withdrawal => withdrawal.IsRejected && withdrawal.Target == id)
        || history.Arrivals.Any(arrival => Rejections.Binds(arrival, history) && MightEnd(arrival.Dataset, id));
}

using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>Finds a delivery that would have ended a warning, had it been authentic and not been rejected.</summary>
internal sealed class VoidEnds(History history)
{
    private readonly List<Arrival> arrivals =
    [
        .. history.Arrivals.Where(arrival => !arrival.IsAuthentic || Rejections.Binds(arrival, history)),
    ];
    private readonly List<Withdrawal> withdrawals =
    [
        .. history.Withdrawals.Where(withdrawal => !withdrawal.IsAuthentic || withdrawal.IsRejected),
    ];

    /// <summary>The entry of a live warning that such a delivery threatens, or null if none does.</summary>
    public ExpectedEntry? Survived(WarningId id)
    {
        var forged = arrivals.Find(arrival => !arrival.IsAuthentic && MightEnd(arrival.Dataset, id));
        if (forged is not null)
        {
            var because = $"a dataset numbered {forged.Dataset.Id} failed authentication, and so ends nothing";
            return new ExpectedEntry(id, ExpectedStatus.InForce, IntegrityRules.AuthenticStays, because);
        }

        if (withdrawals.Exists(withdrawal => !withdrawal.IsAuthentic && withdrawal.Target == id))
        {
            const string Because = "its fileless cancellation came in a catalogue that is not authentic";
            return new ExpectedEntry(id, ExpectedStatus.InForce, IntegrityRules.AuthenticStays, Because);
        }

        if (IsThreatenedByRejected(id))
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

    private bool IsThreatenedByRejected(WarningId id) =>
        withdrawals.Exists(withdrawal => withdrawal.IsRejected && withdrawal.Target == id)
        || arrivals.Exists(arrival => Rejections.Binds(arrival, history) && MightEnd(arrival.Dataset, id));
}

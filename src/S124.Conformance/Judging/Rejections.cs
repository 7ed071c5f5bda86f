using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>When a receiver is held to its word that it rejected a dataset.</summary>
internal static class Rejections
{
    /// <summary>
    /// Whether the dataset has to be without any effect. To reject a sound dataset is a fault of its own, and excuses
    /// nothing. To reject a repeat or an ended dataset only says that there is nothing new to show.
    /// </summary>
    public static bool Binds(Arrival arrival, History history)
    {
        if (!arrival.IsRejected)
        {
            return false;
        }

        return !arrival.IsAuthentic || (MayBeRefused(arrival) && !MayBeRepeatedOrEnded(arrival, history));
    }

    /// <summary>Whether a warning has arrived, and the receiver is held to having rejected every copy of it.</summary>
    public static bool BindAllCopies(WarningId id, History history)
    {
        var serial = WarningSerial.Of(id);
        var copies = history.Arrivals.Where(arrival => WarningSerial.Of(arrival.Dataset.Id) == serial).ToList();
        return copies.Count > 0 && copies.TrueForAll(copy => Binds(copy, history));
    }

    private static bool MayBeRefused(Arrival arrival)
    {
        var dataset = arrival.Dataset;
        var listsDespiteFlag = dataset.HasNoMessageOnHand && dataset.Named(ReferenceCategory.InForce).Any();
        return arrival.Doubts.Count > 0 || listsDespiteFlag;
    }

    private static bool MayBeRepeatedOrEnded(Arrival arrival, History history)
    {
        var id = arrival.Dataset.Id;
        var earlier = history.Arrivals.Where(other => other.At <= arrival.At && !ReferenceEquals(other, arrival));
        return arrival.Dataset.HasExpiredAt(arrival.At)
            || earlier.Any(other => VoidEnds.MightEnd(other.Dataset, id))
            || history.Withdrawals.Any(withdrawal => withdrawal.Target == id && withdrawal.At <= arrival.At);
    }
}

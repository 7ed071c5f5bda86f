using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>What a receiver or a service needs of the place where it keeps navigational warnings.</summary>
internal interface IWarningStore
{
    /// <summary>Takes a dataset, or says why not. A repeat changes nothing.</summary>
    string? Add(Dataset dataset, DateTimeOffset now);

    /// <summary>Ends a warning, whether it is held or arrives later.</summary>
    void Cancel(WarningId target, Ending ending);

    bool Holds(WarningId id);

    /// <summary>All that is held, in order of arrival.</summary>
    IEnumerable<HeldWarning> Entries(DateTimeOffset now);

    /// <summary>How a dataset that is held has ended, or null while the dataset is in force.</summary>
    Ending? EndOf(Dataset dataset, DateTimeOffset now);

    /// <summary>When a dataset that is held first arrived.</summary>
    DateTimeOffset ReceivedAt(Dataset dataset);

    /// <summary>The latest in-force bulletin of a warning's series, if one has arrived.</summary>
    Dataset? LatestBulletin(WarningId id);

    /// <summary>What the latest bulletins list, and is neither held nor known to be cancelled (PS 9.2.2).</summary>
    IEnumerable<WarningId> Missing();
}

namespace ExampleReceiver;

/// <summary>
/// The lifecycle of warnings, after S-124 Edition 2.0.0 (PS) 8.1 and 9.2 to 9.4. It keeps everything, so the order of
/// arrival cannot matter.
/// </summary>
internal sealed class WarningStore
{
    private readonly Dictionary<Identifier, Dataset> held = [];
    private readonly Dictionary<Series, Dataset> latestBulletins = [];
    private readonly HashSet<Identifier> cancelled = [];

    /// <summary>Every dataset, since those that have ended are kept for review (PS 11.1.3).</summary>
    public IEnumerable<Dataset> Held => held.Values;

    /// <summary>What the latest bulletins list, and has neither arrived nor been cancelled (PS 9.2.2).</summary>
    public IEnumerable<Identifier> Missing =>
        latestBulletins.Values.SelectMany(bulletin => bulletin.InForce!).Except(held.Keys).Except(cancelled);

    public void Add(Dataset dataset)
    {
        // A dataset is never updated (PS 9.4), so a second one with the same identifier is a repeat.
        if (!held.TryAdd(dataset.Id, dataset))
        {
            return;
        }

        // What counts is that a cancellation was issued (PS 9.2.1), even if it has since ended,
        // or its target is yet to come.
        cancelled.UnionWith(dataset.Cancels);
        if (dataset.InForce is not null && IsLatestBulletin(dataset))
        {
            latestBulletins[dataset.Id.Series] = dataset;
        }
    }

    public bool IsInForce(Dataset dataset, DateTimeOffset now)
    {
        var hasExpired = dataset.Expires is { } expiry && now >= expiry;
        return !cancelled.Contains(dataset.Id) && !hasExpired && !IsEndedByBulletin(dataset);
    }

    private static bool IsEarlier(Dataset one, Dataset other) =>
        (one.Published, one.Id.Year, one.Id.Number).CompareTo((other.Published, other.Id.Year, other.Id.Number)) < 0;

    private bool IsLatestBulletin(Dataset bulletin) =>
        !latestBulletins.TryGetValue(bulletin.Id.Series, out var latest) || IsEarlier(latest, bulletin);

    /// <summary>
    /// The latest bulletin ends the bulletins before it (PS 8.1.2), and the earlier warnings that it omits (9.2.1).
    /// </summary>
    private bool IsEndedByBulletin(Dataset dataset) =>
        latestBulletins.TryGetValue(dataset.Id.Series, out var bulletin)
        && IsEarlier(dataset, bulletin)
        && (dataset.InForce is not null || !bulletin.InForce!.Contains(dataset.Id));
}

namespace S124.Workflows.Archives;

/// <summary>Decides when the list is asked for, among the deliveries of a voyage.</summary>
internal static class ListSchedule
{
    private static readonly TimeSpan Week = TimeSpan.FromDays(7);

    /// <summary>
    /// A list follows each bulletin, and no two lists are more than a week apart. The last two come after the last
    /// delivery, at once and a week later.
    /// </summary>
    /// <param name="deliveries">In order of time. Lists among them are kept.</param>
    public static ArchiveVoyage Weekly(IReadOnlyList<ArchiveEvent> deliveries)
    {
        var events = new List<ArchiveEvent>();
        var lastList = deliveries[0].At;
        foreach (var each in deliveries)
        {
            while (lastList + Week < each.At)
            {
                AddList(lastList + Week);
            }

            if (each.Received is not null)
            {
                events.Add(each);
            }

            if (each.Received is null or { Dataset.IsBulletin: true })
            {
                AddList(each.At);
            }
        }

        AddList(deliveries[^1].At);
        AddList(deliveries[^1].At + Week);
        return new ArchiveVoyage(events);

        void AddList(DateTimeOffset at)
        {
            lastList = at;
            var list = new ArchiveEvent(at);
            if (events.LastOrDefault() != list)
            {
                events.Add(list);
            }
        }
    }

    /// <summary>
    /// For a receiver without <c>clock</c>. The times in a file cannot be moved, so only its list of today can be judged.
    /// </summary>
    public static ArchiveVoyage Once(IReadOnlyList<ArchiveEvent> deliveries, DateTimeOffset now)
    {
        var received = deliveries
            .Where(each => !each.IsList)
            .Select(each => each.At > now ? each with { At = now } : each);
        return new ArchiveVoyage([.. received, new ArchiveEvent(now)]);
    }
}

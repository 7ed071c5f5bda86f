namespace S124.Checks.Series;

/// <summary>
/// The datasets of one series that are among the files, which may be all that it has issued or only a sample.
/// </summary>
internal sealed class IssuedSeries(string name, bool isWhole)
{
    /// <summary>Each number that some dataset names, with the first time at which one cancels it.</summary>
    private readonly Dictionary<long, DateTimeOffset?> mentioned = [];

    public bool IsWhole { get; } = isWhole;

    public List<SeriesEntry> Entries { get; } = [];

    /// <summary>By year and number, and within one number by time of issue.</summary>
    public List<SeriesEntry> InOrder =>
        field ??=
            Entries.Count == 1
                ? Entries
                : [.. Entries.OrderBy(entry => entry.Serial.Key).ThenBy(entry => entry.Published.UtcTicks)];

    private Dictionary<long, SeriesEntry> First => field ??= Index();

    public SeriesEntry? Find(SeriesNumber serial) => First.GetValueOrDefault(serial.Key);

    public bool IsMentioned(SeriesNumber serial) => mentioned.ContainsKey(serial.Key);

    public DateTimeOffset? CancelledAt(SeriesNumber serial) => mentioned.GetValueOrDefault(serial.Key);

    public void Mention(SeriesNumber serial, DateTimeOffset? cancelledAt)
    {
        var known = CancelledAt(serial);
        mentioned[serial.Key] = known is null || cancelledAt < known ? cancelledAt : known;
    }

    public string Label(SeriesNumber serial) => $"{name} {serial.Number}/{serial.Year % 100:00}";

    private Dictionary<long, SeriesEntry> Index()
    {
        var index = new Dictionary<long, SeriesEntry>(Entries.Count);
        InOrder.ForEach(entry => index.TryAdd(entry.Serial.Key, entry));
        return index;
    }
}

using S124.Model;

namespace S124.Checks.Series;

/// <summary>The datasets of one series that are among the files, which may be all that it has issued or only a sample.</summary>
internal sealed class IssuedSeries(string name, bool isWhole)
{
    /// <summary>Each number that some dataset names, with the first time at which one cancels it.</summary>
    private readonly Dictionary<long, DateTimeOffset?> mentioned = [];

    public bool IsWhole { get; } = isWhole;

    public List<Entry> Entries { get; } = [];

    /// <summary>By year and number, and within one number by time of issue.</summary>
    public List<Entry> InOrder =>
        field ??=
            Entries.Count == 1
                ? Entries
                : [.. Entries.OrderBy(entry => entry.Serial.Key).ThenBy(entry => entry.Published.UtcTicks)];

    private Dictionary<long, Entry> First => field ??= Index();

    public Entry? Find(SeriesNumber serial) => First.GetValueOrDefault(serial.Key);

    public bool IsMentioned(SeriesNumber serial) => mentioned.ContainsKey(serial.Key);

    public DateTimeOffset? CancelledAt(SeriesNumber serial) => mentioned.GetValueOrDefault(serial.Key);

    public void Mention(SeriesNumber serial, DateTimeOffset? cancelledAt)
    {
        var known = CancelledAt(serial);
        mentioned[serial.Key] = known is null || cancelledAt < known ? cancelledAt : known;
    }

    public string Label(SeriesNumber serial) => $"{name} {serial.Number}/{serial.Year % 100:00}";

    private Dictionary<long, Entry> Index()
    {
        var index = new Dictionary<long, Entry>(Entries.Count);
        InOrder.ForEach(entry => index.TryAdd(entry.Serial.Key, entry));
        return index;
    }
}

/// <summary>A year and a number within it.</summary>
internal readonly record struct SeriesNumber(int Year, int Number)
{
    /// <summary>Orders serials as they are issued.</summary>
    public long Key => ((long)Year << 32) + Number;

    public static SeriesNumber Of(int year, int number) => new(DatasetOutline.FullYear(year), number);
}

/// <summary>A warning of its own series that a dataset names.</summary>
internal readonly record struct Named(SeriesNumber Serial, ReferenceCategory Category, bool AsBulletin, int Line);

/// <summary>One dataset of a series.</summary>
/// <param name="ListLine">The line of a bulletin's list of what is in force.</param>
internal sealed record Entry(
    InputFile File,
    int Line,
    SeriesNumber Serial,
    DateTimeOffset Published,
    DateTimeOffset? Expires,
    bool IsBulletin,
    int? ListLine,
    Named[] Names
)
{
    /// <summary>Whether a later bulletin may leave it out although no dataset cancels it.</summary>
    public bool MayBeOmitted { get; init; }
}

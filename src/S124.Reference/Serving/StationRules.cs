using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Serving;

/// <summary>Each decision that the service makes, so that a seeded fault can change one.</summary>
internal sealed record StationRules
{
    public static StationRules Standard { get; } = new();

    /// <summary>When a dataset has ended.</summary>
    public ReceiverRules Lifecycle { get; init; } = ReceiverRules.Standard;

    /// <summary>Changes the verdict on whether a dataset is offered, given how it ended, if it has.</summary>
    public Func<PublishedDataset, Ending?, bool, bool> Offers { get; init; } = (_, _, offered) => offered;

    /// <summary>Whether a warning lies in an area. One that states no place may lie anywhere.</summary>
    public Func<Area, PublishedDataset, bool> Meets { get; init; } =
        (area, offer) => offer.Places.Count == 0 || offer.Places.Any(area.Meets);

    /// <summary>Whether a dataset also goes to where the warnings lay that it cancels.</summary>
    public bool FollowsTargets { get; init; } = true;

    /// <summary>Whether a consumer that names another area gets what was published for it earlier.</summary>
    public bool LooksBack { get; init; } = true;

    public Func<WarningId, WarningId, bool> IsAskedFor { get; init; } =
        (id, asked) =>
            WarningKey.Of(id) is var (series, year, number)
            && WarningKey.Of(asked) is var other
            && (series.Agency, series.Name, year, number)
                == (other.Series.Agency, other.Series.Name, other.Year, other.Number);

    /// <summary>Whether a series with no warning in force is still named.</summary>
    public bool NamesQuietSeries { get; init; } = true;

    public bool RemembersWhatWasSent { get; init; } = true;

    /// <summary>Whether sessions that belong to one identifier share what they were sent.</summary>
    public bool SharesSessions { get; init; }

    public bool RefusesUnknownSessions { get; init; } = true;

    public bool KeepsAlive { get; init; } = true;

    public bool EndsSessions { get; init; } = true;

    public bool AnswersLongPolls { get; init; } = true;

    /// <summary>The IALA guideline, 3.3: the signature spans the time as well as the dataset.</summary>
    public bool SignsTimestamp { get; init; } = true;

    /// <summary>What SECOM sends of the bytes that it signed.</summary>
    public Func<byte[], byte[]> Sends { get; init; } = bytes => bytes;

    public int FirstPage { get; init; } = 1;

    /// <summary>Whether a warning is valid at some time of a period, either end of which may be open.</summary>
    public Func<NavwarnPreamble, DateTimeOffset?, DateTimeOffset?, bool> IsValidIn { get; init; } =
        (warning, from, to) => !(warning.PublicationTime > to) && !(warning.CancellationDate <= from);

    public bool VerifiesEnvelopes { get; init; } = true;

    public bool DemandsAlgorithm { get; init; }

    public bool HonoursPushAll { get; init; } = true;

    public bool RemovesSubscriptions { get; init; } = true;

    /// <summary>How many real seconds the suite should allow a long poll.</summary>
    public double LongPollDelay { get; init; } = 20;
}

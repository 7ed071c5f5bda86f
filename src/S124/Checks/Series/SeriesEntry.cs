using S124.Model;

namespace S124.Checks.Series;

/// <summary>One dataset of a series.</summary>
/// <param name="IsBulletin">See <see cref="DatasetOutline.IsBulletinByTypeOrList"/>.</param>
/// <param name="ListLine">The line of a bulletin's list of what is in force.</param>
internal sealed record SeriesEntry(
    InputFile File,
    int Line,
    SeriesNumber Serial,
    DateTimeOffset Published,
    DateTimeOffset? Expires,
    bool IsBulletin,
    int? ListLine,
    NamedWarning[] Names
)
{
    /// <summary>Whether a later bulletin may leave it out although no dataset cancels it.</summary>
    public bool MayBeOmitted { get; init; }
}

/// <summary>A warning of its own series that a dataset names.</summary>
internal readonly record struct NamedWarning(
    SeriesNumber Serial,
    ReferenceCategory Category,
    bool HasBulletinType,
    int Line
);

using S124.Model;

namespace S124.Checks.Series;

/// <summary>What the checks of a series need of one dataset. It holds nothing of the file's tree.</summary>
/// <param name="IsBulletin">See <see cref="DatasetOutline.IsBulletinByTypeOrList"/>.</param>
/// <param name="OnlyCancels">
/// Whether it has no part, or cancels and has no geometry. How long such a dataset is in force is an open question.
/// </param>
/// <param name="ListLine">The line of a bulletin's list of what is in force.</param>
internal sealed record DatasetSummary(
    WarningId Id,
    int Line,
    DateTimeOffset Published,
    DateTimeOffset? Expires,
    bool IsBulletin,
    bool OnlyCancels,
    int? ListLine,
    List<Mention> Mentions
)
{
    public static DatasetSummary Of(DatasetOutline outline)
    {
        var dataset = outline.Dataset;
        var cancels = outline.Mentions.Exists(mention => mention.Category == ReferenceCategory.WarningCancellation);
        var onlyCancels = dataset.Parts.Count == 0 || (cancels && dataset.Parts.All(part => part.Geometry.Count == 0));
        var list = outline.References.Find(references => references.Value.Category == ReferenceCategory.InForce);
        return new DatasetSummary(
            Id: outline.Id,
            Line: outline.LineOf("messageSeriesIdentifier"),
            Published: dataset.Preamble.PublicationTime,
            Expires: dataset.Preamble.CancellationDate,
            IsBulletin: outline.IsBulletinByTypeOrList,
            OnlyCancels: onlyCancels,
            ListLine: list.Line > 0 ? list.Line : null,
            Mentions: outline.Mentions
        );
    }
}

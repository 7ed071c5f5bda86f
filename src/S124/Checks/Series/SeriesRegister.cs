using S124.Model;

namespace S124.Checks.Series;

/// <summary>What the checks of a series need of one dataset. It holds nothing of the file's tree.</summary>
/// <param name="OnlyCancels">Whether it has no part, or cancels and has no geometry, so that it is an open point how long it is in force.</param>
internal sealed record Issue(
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
    public static Issue Of(DatasetOutline outline) =>
        new(
            outline.Id,
            outline.LineOf("messageSeriesIdentifier"),
            outline.Dataset.Preamble.PublicationTime,
            outline.Dataset.Preamble.CancellationDate,
            outline.IsBulletin,
            outline.Dataset.Parts.Count == 0
                || (
                    outline.Mentions.Exists(mention => mention.Category == ReferenceCategory.WarningCancellation)
                    && outline.Dataset.Parts.All(part => part.Geometry.Count == 0)
                ),
            outline.References.Find(references => references.Value.Category == ReferenceCategory.InForce)
                is { Line: > 0 } list
                ? list.Line
                : null,
            outline.Mentions
        );
}

/// <summary>Sorts datasets into their series: one agency, name and scope, whatever the letter case and outer spaces.</summary>
internal sealed class SeriesRegister(ValidatedInput delivery)
{
    private readonly OrderedDictionary<string, IssuedSeries> series = new(StringComparer.OrdinalIgnoreCase);
    private (WarningId Id, IssuedSeries Series)? last;

    public IEnumerable<IssuedSeries> Series => series.Values.Where(each => each.Entries.Count > 0);

    public void Add(InputFile file, Issue? issue)
    {
        if (issue is null)
        {
            return;
        }

        var own = SeriesOf(issue.Id);
        var named = new List<Named>(issue.Mentions.Count);
        foreach (var mention in issue.Mentions)
        {
            var (target, serial) = (SeriesOf(mention.Id), SeriesNumber.Of(mention.Id.Year, mention.Number));
            target.Mention(serial, mention.Category == ReferenceCategory.WarningCancellation ? issue.Published : null);
            if (target == own)
            {
                named.Add(
                    new Named(serial, mention.Category, mention.Id.Type > WarningType.NavareaWarning, mention.Line)
                );
            }
        }

        var cancelledWithoutFile =
            delivery.CancelledFileNames.Count > 0 && delivery.CancelledFileNames.Contains(file.Name);
        own.Entries.Add(
            new Entry(
                file,
                issue.Line,
                SeriesNumber.Of(issue.Id.Year, issue.Id.Number),
                issue.Published,
                issue.Expires,
                issue.IsBulletin,
                issue.ListLine,
                [.. named]
            )
            {
                MayBeOmitted = issue.OnlyCancels || issue.IsBulletin || cancelledWithoutFile,
            }
        );
    }

    private IssuedSeries SeriesOf(WarningId id)
    {
        if (
            last is var (known, found)
            && known.Series == id.Series
            && known.Agency == id.Agency
            && known.Scope == id.Scope
        )
        {
            return found;
        }

        var key = $"{id.Agency.AsSpan().Trim()}\n{id.Series.AsSpan().Trim()}\n{(int)id.Scope}";
        if (!series.TryGetValue(key, out found))
        {
            series[key] = found = new IssuedSeries(id.Series.Trim(), delivery.Options.WholeSeries);
        }

        last = (id, found);
        return found;
    }
}

using S124.Model;

namespace S124.Checks.Series;

/// <summary>
/// Sorts datasets into their series: one agency, name and scope, whatever the letter case and outer spaces.
/// </summary>
internal sealed class SeriesRegister(ValidatedInput input)
{
    private readonly OrderedDictionary<string, IssuedSeries> series = new(StringComparer.OrdinalIgnoreCase);
    private (WarningId Id, IssuedSeries Series)? last;

    public IEnumerable<IssuedSeries> Series => series.Values.Where(each => each.Entries.Count > 0);

    public void Add(InputFile file, DatasetSummary? summary)
    {
        if (summary is null)
        {
            return;
        }

        var own = SeriesOf(summary.Id);
        var named = new List<NamedWarning>(summary.Mentions.Count);
        foreach (var mention in summary.Mentions)
        {
            var target = SeriesOf(mention.Id);
            var serial = SeriesNumber.Of(mention);
            target.Mention(
                serial,
                mention.Category == ReferenceCategory.WarningCancellation ? summary.Published : null
            );
            if (target == own)
            {
                named.Add(new NamedWarning(serial, mention.Category, mention.HasBulletinType, mention.Line));
            }
        }

        var cancelledWithoutFile = input.CancelledFileNames.Count > 0 && input.CancelledFileNames.Contains(file.Name);
        own.Entries.Add(
            new SeriesEntry(
                file,
                summary.Line,
                SeriesNumber.Of(summary.Id),
                Published: summary.Published,
                Expires: summary.Expires,
                IsBulletin: summary.IsBulletin,
                ListLine: summary.ListLine,
                Names: [.. named]
            )
            {
                MayBeOmitted = summary.OnlyCancels || summary.IsBulletin || cancelledWithoutFile,
            }
        );
    }

    private IssuedSeries SeriesOf(WarningId id)
    {
        // Most identifiers are of the same series as the one before, which saves building the key.
        if (
            last is { Id: var known } previous
            && known.Series == id.Series
            && known.Agency == id.Agency
            && known.Scope == id.Scope
        )
        {
            return previous.Series;
        }

        var key = $"{id.Agency.AsSpan().Trim()}\n{id.Series.AsSpan().Trim()}\n{(int)id.Scope}";
        if (!series.TryGetValue(key, out var found))
        {
            series[key] = found = new IssuedSeries(id.Series.Trim(), input.Options.WholeSeries);
        }

        last = (id, found);
        return found;
    }
}

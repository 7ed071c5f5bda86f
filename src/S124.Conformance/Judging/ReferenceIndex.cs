using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>The References that have effect, looked up by the warning that they name.</summary>
internal sealed class ReferenceIndex
{
    private readonly Identity identity;
    private readonly Dictionary<ReferenceCategory, Mentions> byCategory = [];

    public ReferenceIndex(IEnumerable<ReceivedDataset> datasets, Identity identity)
    {
        this.identity = identity;
        foreach (var dataset in datasets)
        {
            foreach (var references in dataset.Dataset.References)
            {
                var mentions = Of(references.Category);
                foreach (var id in references.Warnings.AsSpan())
                {
                    mentions.Add(new Mention(dataset, id));
                }
            }
        }
    }

    /// <summary>The datasets that name this warning in a References of this category.</summary>
    public IEnumerable<ReceivedDataset> DatasetsNaming(WarningId id, ReferenceCategory category)
    {
        var candidates = Of(category).ThatMayName(id);
        return candidates.AreSpeltAlike ? candidates.Datasets : DatasetsNaming(id, candidates.Mentions);
    }

    /// <summary>Whether every References that may mean this warning has exactly its identifier.</summary>
    public bool IsSpeltAlike(WarningId id, ReferenceCategory category) => Of(category).ThatMayName(id).AreSpeltAlike;

    public bool IsNamedBy(ReceivedDataset dataset, WarningId id, ReferenceCategory category)
    {
        var candidates = Of(category).ThatMayName(id);
        return candidates.AreSpeltAlike
            ? Array.BinarySearch(candidates.Datasets, dataset, ReceivedDataset.ByOrder) >= 0
            : DatasetsNaming(id, candidates.Mentions).Contains(dataset);
    }

    /// <summary>The cancelled identifiers that have this number, in any series and year.</summary>
    public IEnumerable<WarningId> CancelledWithNumber(int number) =>
        Of(ReferenceCategory.WarningCancellation).WithNumber(number).Select(mention => mention.Id);

    private IEnumerable<ReceivedDataset> DatasetsNaming(WarningId id, List<Mention> mentions) =>
        mentions.Where(mention => identity.Names(mention.Id, id)).Select(mention => mention.By);

    private Mentions Of(ReferenceCategory category)
    {
        if (!byCategory.TryGetValue(category, out var mentions))
        {
            mentions = new Mentions();
            byCategory[category] = mentions;
        }

        return mentions;
    }
}

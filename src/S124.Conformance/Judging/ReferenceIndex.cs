using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>The References that have effect, looked up by the warning that they name.</summary>
internal sealed class ReferenceIndex
{
    private readonly Identity identity;
    private readonly ILookup<int, Mention> byNumber;
    private readonly ILookup<string?, Mention> byMrn;

    public ReferenceIndex(IEnumerable<ReceivedDataset> datasets, Identity identity)
    {
        this.identity = identity;
        List<Mention> mentions =
        [
            .. from dataset in datasets
            from references in dataset.Dataset.References
            from id in references.Warnings
            select new Mention(dataset, references.Category, id),
        ];
        byNumber = mentions.ToLookup(mention => mention.Id.Number);
        byMrn = mentions.Where(mention => mention.Id.Mrn is not null).ToLookup(mention => mention.Id.Mrn);
    }

    /// <summary>The datasets that name this warning in a References of this category.</summary>
    public IEnumerable<ReceivedDataset> DatasetsNaming(WarningId id, ReferenceCategory category) =>
        byNumber[id.Number]
            .Concat(byMrn[id.Mrn])
            .Where(mention => mention.Category == category && identity.Names(mention.Id, id))
            .Select(mention => mention.By);

    /// <summary>The cancelled identifiers that have this number, in any series and year.</summary>
    public IEnumerable<WarningId> CancelledWithNumber(int number) =>
        byNumber[number]
            .Where(mention => mention.Category == ReferenceCategory.WarningCancellation)
            .Select(mention => mention.Id);

    /// <summary>An identifier in the References of a dataset.</summary>
    private sealed record Mention(ReceivedDataset By, ReferenceCategory Category, WarningId Id);
}

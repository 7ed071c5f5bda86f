using S124.ExchangeSets;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Roles.Producers;

/// <summary>A dataset as it was issued.</summary>
/// <param name="Set">Null where it came bare.</param>
internal sealed record IssuedFile(SetFile File, Dataset Dataset, Edition? Edition, ExchangeSet? Set)
{
    public WarningId Id => Dataset.Id;

    public DateTimeOffset Published => Dataset.Preamble.PublicationTime;

    public bool IsBulletin => Dataset.IsBulletin;

    public bool NoMessageOnHand => Dataset.HasNoMessageOnHand;

    public IEnumerable<WarningId> Named(ReferenceCategory category) => Dataset.Named(category);
}

using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>
/// What follows when different datasets have the same identifier, or nearly so. PS 9.4 has an update issued as a new
/// dataset, and does not say what a receiver does when an identifier is used twice.
/// </summary>
internal sealed class IdentityConflicts
{
    private readonly Lazy<HashSet<string?>> mrns;
    private readonly Identity identity;
    private readonly Readings readings;
    private readonly ILookup<WarningSerial, ReceivedDataset> bySerial;

    /// <summary>The datasets that share their serial with another. No other dataset can be in conflict.</summary>
    private readonly HashSet<ReceivedDataset> sharingSerial;

    /// <summary>The datasets that have References, and share their identifier with one of another scope.</summary>
    private readonly List<ReceivedDataset> scopeClashes;

    public IdentityConflicts(List<ReceivedDataset> accepted, Identity identity, Readings readings)
    {
        mrns = new(() => [.. accepted.Select(dataset => dataset.Id.Mrn)]);
        this.identity = identity;
        this.readings = readings;
        bySerial = accepted.ToLookup(dataset => dataset.Serial);
        sharingSerial = [.. bySerial.Where(group => group.Count() > 1).SelectMany(group => group)];
        scopeClashes = accepted.FindAll(dataset =>
            dataset.Dataset.References.Count > 0
            && OthersWithSameId(dataset).Any(other => other.Id.Scope != dataset.Id.Scope)
        );
    }

    /// <summary>Whether some conflict leaves the status of this dataset open.</summary>
    public bool LeaveOpen(ReceivedDataset dataset) =>
        HasScopeClashInSeries(dataset.Id)
        || HasSpellingVariant(dataset)
        || OthersWithSameId(dataset).Any(other => HasNoCertainWinner(dataset, other));

    /// <summary>
    /// Whether another dataset with the same identifier stands in the list in place of this one. The reading
    /// <c>reject</c> keeps the entry of the first dataset, and <see cref="HasNoCertainWinner"/> leaves that entry open.
    /// </summary>
    /// <example>
    /// <c>1; 1 expires=5</c> under <c>same-id-new-content=first-wins</c>: the second loses, so 1 is in force.
    /// Under <c>last-wins</c> the first loses, so 1 has expired.
    /// </example>
    public bool LosesItsListEntry(ReceivedDataset dataset) =>
        OthersWithSameIdAndScope(dataset)
            .Any(other =>
            {
                var otherCameLater = other.Order > dataset.Order;
                return otherCameLater == readings.Takes(SameIdNewContent.LastWins);
            });

    /// <summary>
    /// Whether the References of this dataset count for nothing, because another dataset has the same identifier. A
    /// receiver may replace a dataset and keep the cancellations that it made, so this is a facet of its own.
    /// </summary>
    /// <example>
    /// <c>1; 2; 2 cancels=1</c> under <c>first-wins</c>: the second 2 cancels nothing, so 1 is in force.
    /// <c>1; 2 cancels=1; 2</c> under <c>last-wins</c>: the first 2 cancels nothing, so 1 is in force.
    /// </example>
    public bool LosesItsReferences(ReceivedDataset dataset) =>
        OthersWithSameIdAndScope(dataset)
            .Any(other =>
            {
                var otherWins = other.Order < dataset.Order ? SameIdNewContent.FirstWins : SameIdNewContent.LastWins;
                return readings.Takes(otherWins, Facet.Effects);
            });

    /// <summary>
    /// Whether a dataset of this series has References, and shares its identifier with a dataset of another scope.
    /// That happens only to a receiver that takes two scopes for one series, and nothing says which it then obeys.
    /// </summary>
    /// <example>
    /// <c>1; 2 cancels=1; 2.local</c> under <c>series-scope=one</c>:
    /// the receiver may have kept either 2, so all three are open.
    /// </example>
    public bool HasScopeClashInSeries(WarningId id) => scopeClashes.Exists(clash => identity.SameSeries(clash.Id, id));

    /// <summary>
    /// Whether an accepted dataset has this agency, series, year and number, in any spelling or scope.
    /// </summary>
    public bool IsSerialTaken(WarningId id) => bySerial.Contains(WarningSerial.Of(id));

    /// <summary>Whether the MRN of an identifier is that of an accepted dataset, or states another number.</summary>
    /// <example>
    /// <c>3 lists=1.m1; 9.m1</c>: a receiver that goes by the MRN has the listed warning,
    /// so it need not report 1 as missing.
    /// </example>
    public bool MayMeanAnotherByMrn(WarningId id) =>
        id.Mrn is not null && (mrns.Value.Contains(id.Mrn) || Identity.ContradictsItself(id));

    /// <summary>
    /// Whether the receiver holds a second warning whose identifier differs from this one's only in how it is written.
    /// A list reply cannot show which of the two it means.
    /// </summary>
    /// <example>
    /// <c>1; 1.lower; 2 cancels=1</c> under <c>identity-fields=exact</c>:
    /// one of the two has ended and one has not, so both are open.
    /// </example>
    private bool HasSpellingVariant(ReceivedDataset dataset) =>
        SharingSerialWith(dataset)
            .Any(other =>
                other.Order != dataset.Order
                && other.Id.Scope == dataset.Id.Scope
                && !OthersWithSameId(dataset).Contains(other)
            );

    /// <summary>
    /// Whether the receiver may hold either of two datasets with one identifier, or neither: their scopes differ, or
    /// the earlier one was delivered again after the later one, or the receiver trusts neither.
    /// </summary>
    /// <example>
    /// <c>1; 1 says=MORE arrives=2; 1 arrives=3</c> under <c>last-wins</c>:
    /// the third delivery may be taken for a repeat or for a replacement, so 1 is open.
    /// </example>
    private bool HasNoCertainWinner(ReceivedDataset dataset, ReceivedDataset other)
    {
        var earlierCameAgain = other.Order < dataset.Order && other.LastArrival > dataset.LastArrival;
        return other.Id.Scope != dataset.Id.Scope || earlierCameAgain || readings.Takes(SameIdNewContent.Reject);
    }

    private IEnumerable<ReceivedDataset> OthersWithSameIdAndScope(ReceivedDataset dataset) =>
        OthersWithSameId(dataset).Where(other => other.Id.Scope == dataset.Id.Scope);

    /// <summary>The datasets with other content that this receiver takes to have the identifier of this one.</summary>
    private IEnumerable<ReceivedDataset> OthersWithSameId(ReceivedDataset dataset) =>
        SharingSerialWith(dataset)
            .Where(other =>
                other.Order != dataset.Order
                && identity.SameSeries(other.Id, dataset.Id)
                && identity.SameYear(other.Id, dataset.Id)
            );

    private IEnumerable<ReceivedDataset> SharingSerialWith(ReceivedDataset dataset) =>
        sharingSerial.Contains(dataset) ? bySerial[dataset.Serial] : [];
}

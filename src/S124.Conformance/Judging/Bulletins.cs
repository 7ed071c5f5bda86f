using System.Runtime.InteropServices;
using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>
/// The in-force bulletins that have effect: which is the latest, what it lists, and what is prior to it.
/// </summary>
internal sealed class Bulletins(
    List<ReceivedDataset> effective,
    ReferenceIndex references,
    Identity identity,
    Readings readings
)
{
    private readonly Dictionary<(string, string, Scope, string?), Readings.Known<List<ReceivedDataset>>?> bySeries = [];

    public IReadOnlyList<ReceivedDataset> All { get; } = effective.FindAll(dataset => dataset.IsBulletin);

    /// <summary>
    /// The bulletin of a series with the latest time, and then those that are not certainly prior to it.
    /// </summary>
    /// <example>
    /// <c>1; 2 on=5 lists=1; 3 lists=3</c>:
    /// 2 is the latest by its time and 3 by its number, so both are candidates.
    /// </example>
    public List<ReceivedDataset> CandidatesForLatest(WarningId id)
    {
        var series = (id.Agency, id.Series, id.Scope, id.Nationality);
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(bySeries, series, out _);
        return readings.Recall(ref known, id, FindCandidates);
    }

    public bool IsCertainlyLatest(ReceivedDataset bulletin) =>
        CandidatesForLatest(bulletin.Id).TrueForAll(candidate => candidate.Order == bulletin.Order);

    /// <summary>In order of arrival. <see cref="Lists"/> is false for any other, and raises no question.</summary>
    public IEnumerable<ReceivedDataset> ThatMayList(WarningId id) =>
        references.IsSpeltAlike(id, ReferenceCategory.InForce)
            ? references.DatasetsNaming(id, ReferenceCategory.InForce)
            : All;

    public bool Lists(ReceivedDataset bulletin, WarningId id)
    {
        var namesIt = references.IsNamedBy(bulletin, id, ReferenceCategory.InForce);
        return namesIt && !(bulletin.HasNoMessageOnHand && readings.Takes(NoMessageWithList.TrustFlag));
    }

    /// <summary>PS 9.3 does not say whether "prior" goes by time or by number, so both have to agree.</summary>
    /// <example>
    /// <c>1 on=5; 2 on=3 lists=2</c>: unclear, since 1 has the lower number and the later time.
    /// <c>1 on=2; 2 lists=2</c>: the times are equal, so the question <c>bulletin-same-instant</c> decides.
    /// </example>
    public Precedence PrecedenceOf(ReceivedDataset dataset, ReceivedDataset bulletin)
    {
        var byTime = dataset.Published.CompareTo(bulletin.Published);
        var byNumber = dataset.Sequence.CompareTo(bulletin.Sequence);
        return (byTime, byNumber) switch
        {
            (< 0, < 0) => Precedence.Prior,
            (0, < 0) when dataset.IsBulletin => Precedence.Unclear,
            (0, < 0) => readings.Takes(BulletinSameInstant.ByNumber) ? Precedence.Prior : Precedence.NotPrior,
            (>= 0, > 0) => Precedence.NotPrior,
            _ => Precedence.Unclear,
        };
    }

    private List<ReceivedDataset> FindCandidates(WarningId id)
    {
        var ofSeries = All.Where(bulletin => identity.SameSeries(bulletin.Id, id)).ToList();
        var latest = ofSeries.MaxBy(bulletin => (bulletin.Published, bulletin.Sequence));
        if (latest is null)
        {
            return [];
        }

        var others = ofSeries.Where(other =>
            other.Order != latest.Order && PrecedenceOf(other, latest) != Precedence.Prior
        );
        return [latest, .. others];
    }
}

/// <summary>Whether a dataset is prior to a bulletin (PS 9.3).</summary>
internal enum Precedence
{
    Prior,
    NotPrior,
    Unclear,
}

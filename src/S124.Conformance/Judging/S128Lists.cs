using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>An S-128 list of what its agency had in force when it issued the list (PS 8.1.3).</summary>
internal sealed record ArrivedList(string Agency, DateTimeOffset Issued, IReadOnlyList<WarningId> Listed);

/// <summary>What the S-128 lists of a history mean for a warning.</summary>
internal sealed class S128Lists(
    IReadOnlyList<ArrivedList> lists,
    List<ReceivedDataset> accepted,
    Identity identity,
    Readings readings
)
{
    public static readonly Rule Omitted = new(
        "s128/omitted",
        Clause.Ps8_1_3,
        Level.Must,
        "An S-128 list is an in-force bulletin: an earlier warning of its series that it omits has ended."
    );

    /// <summary>An end that is certain, an end that is open, or null.</summary>
    public ExpectedEntry? EndOf(ReceivedDataset warning)
    {
        if (lists.Count == 0)
        {
            return null;
        }

        var later = lists.Where(list => list.Agency == warning.Id.Agency && list.Issued > warning.Published).ToList();
        var omitting = later.FindAll(list => !list.Listed.Contains(warning.Id));
        var latest = later.Where(list => NamesHeldDatasetOf(list, warning.Id)).MaxBy(list => list.Issued);
        if (latest is not null && omitting.Contains(latest))
        {
            // The file of a list states only its day, so a receiver may not know that a warning of that day is earlier.
            var isOfSameDay = latest.Issued.UtcDateTime.Date == warning.Published.UtcDateTime.Date;
            return isOfSameDay || warning.IsBulletin
                ? Explanations.Open(warning)
                : new ExpectedEntry(warning.Id, ExpectedStatus.Ended, Omitted, "the latest S-128 list omits it");
        }

        var mayHaveEnded = omitting.Exists(list =>
            readings.Takes(NamesHeldDatasetOf(list, warning.Id) ? BulletinRelists.EndedForGood : S128Reach.Producer)
        );
        return mayHaveEnded ? Explanations.Open(warning) : null;
    }

    private bool NamesHeldDatasetOf(ArrivedList list, WarningId series) =>
        accepted.Exists(held => list.Listed.Contains(held.Id) && identity.SameSeries(held.Id, series));
}

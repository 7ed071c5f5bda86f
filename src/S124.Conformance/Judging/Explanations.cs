using S124.Conformance.Core;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>Gives each status that <see cref="Lifecycle"/> finds its rule and its reason in words.</summary>
internal sealed class Explanations(
    List<ReceivedDataset> accepted,
    ReferenceIndex references,
    Bulletins bulletins,
    Identity identity
)
{
    public const string LeftOpen = "the standard leaves it open";

    private readonly Lazy<ILookup<int, WarningId>> acceptedByNumber = new(() =>
        accepted.Select(dataset => dataset.Id).ToLookup(id => id.Number)
    );

    public static ExpectedEntry Open(ReceivedDataset dataset) =>
        new(dataset.Id, ExpectedStatus.Either, LifecycleRules.InForceUntilEnded, LeftOpen);

    public static ExpectedEntry LatestBulletin(ReceivedDataset bulletin) =>
        new(bulletin.Id, ExpectedStatus.Current, LifecycleRules.BulletinReplaced, "it is the latest bulletin");

    public static ExpectedEntry Cancelled(ReceivedDataset dataset, ReceivedDataset cancelling) =>
        Ended(dataset, LifecycleRules.Cancelled, $"{cancelling.Id} cancelled it");

    public static ExpectedEntry Expired(ReceivedDataset dataset, DateTimeOffset date) =>
        Ended(dataset, LifecycleRules.Expired, $"its cancellationDate was {date:u}");

    public static ExpectedEntry Withdrawn(ReceivedDataset dataset) =>
        Ended(dataset, LifecycleRules.Withdrawn, "a fileless cancellation named it");

    public static ExpectedEntry Replaced(ReceivedDataset bulletin, ReceivedDataset latest) =>
        Ended(bulletin, LifecycleRules.BulletinReplaced, $"the bulletin {latest.Id} replaced it");

    public static ExpectedEntry Omitted(ReceivedDataset warning, ReceivedDataset latest) =>
        latest.HasNoMessageOnHand
            ? Ended(warning, LifecycleRules.NoMessageOnHand, $"{latest.Id} said that no message is on hand")
            : Ended(warning, LifecycleRules.AbsentFromBulletin, $"the later bulletin {latest.Id} does not list it");

    /// <summary>
    /// A warning that nothing has ended. If one event might be mistaken for its end, the rule about that event is
    /// cited. If several might, a list cannot show which misled the receiver, so all are named under the general rule.
    /// </summary>
    /// <example>
    /// <c>1; 2 refers=1</c>: the rule is that a reference ends nothing.
    /// <c>1; 2 refers=1; 3 lists=1,2</c>: the reference and the bulletin are both named, under the general rule.
    /// </example>
    public ExpectedEntry InForce(ReceivedDataset warning, ReceivedDataset? latestBulletin)
    {
        var falseEnds = FalseEnds(warning, latestBulletin).ToList();
        var generalRule = warning.Expires is null ? LifecycleRules.InForceUntilEnded : LifecycleRules.ValidBeforeDate;
        var rule = falseEnds is [var only] ? only.Rule : generalRule;
        var reasons = falseEnds.Select(end => end.Because).DefaultIfEmpty("nothing has ended it");
        return new ExpectedEntry(warning.Id, ExpectedStatus.InForce, rule, string.Join("; ", reasons));
    }

    private static ExpectedEntry Ended(ReceivedDataset dataset, Rule rule, string because) =>
        new(dataset.Id, ExpectedStatus.Ended, rule, because);

    private IEnumerable<FalseEnd> FalseEnds(ReceivedDataset warning, ReceivedDataset? latest)
    {
        var referring = references.DatasetsNaming(warning.Id, ReferenceCategory.WarningReference).FirstOrDefault();
        if (referring is not null)
        {
            yield return new(LifecycleRules.ReferenceEndsNothing, $"{referring.Id} only refers to it");
        }

        if (OthersWithSameNumber(warning).FirstOrDefault() is { } other)
        {
            yield return new(LifecycleRules.WholeIdentity, $"{other} of {other.Agency} is another warning");
        }

        if (warning.Expires is not null)
        {
            yield return new(LifecycleRules.ValidBeforeDate, $"its cancellationDate is {warning.Expires:u}");
        }

        if (latest is not null)
        {
            yield return bulletins.Lists(latest, warning.Id)
                ? new(LifecycleRules.ListedStays, $"the latest bulletin, {latest.Id}, lists it")
                : new(LifecycleRules.LaterThanBulletin, $"it was not issued before the latest bulletin, {latest.Id}");
        }

        var foreign = bulletins.All.FirstOrDefault(bulletin => !identity.SameSeries(bulletin.Id, warning.Id));
        if (foreign is not null)
        {
            yield return new(
                LifecycleRules.BulletinOfOwnSeries,
                $"the bulletin {foreign.Id} of {foreign.Id.Agency} is of another series"
            );
        }
    }

    /// <summary>The cancelled or accepted warnings that have this one's number in another series or year.</summary>
    private IEnumerable<WarningId> OthersWithSameNumber(ReceivedDataset warning) =>
        references
            .CancelledWithNumber(warning.Id.Number)
            .Concat(acceptedByNumber.Value[warning.Id.Number])
            .Where(id => WarningSerial.Of(id) != warning.Serial);

    /// <summary>Something in the history that a faulty receiver might take for the end of a warning.</summary>
    private sealed record FalseEnd(Rule Rule, string Because);
}

using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Results;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Judges the files that a receiver says it has rejected.</summary>
internal sealed class RejectionCheck(ScenarioRun run, VoyageClock clock, DeliveryLog log)
{
    /// <summary>
    /// Equipment names a file as its own log does: by its name alone, or with the folder into which it was copied.
    /// Where only one delivered file has that name, the rejection is of that file.
    /// </summary>
    public static List<Rejection> WithDeliveredPaths(
        IReadOnlyList<Rejection> rejected,
        IReadOnlyList<FileContent> delivered
    ) =>
        [
            .. from rejection in rejected
            let namesakes = delivered.Where(file => SetPath.Name(file.Path) == SetPath.Name(rejection.Path)).ToList()
            select namesakes is [var file] ? rejection with { Path = file.Path } : rejection,
        ];

    /// <summary>A duplicate or an ended dataset may be refused. A valid one that should be in force may not.</summary>
    /// <param name="packed">A delivery that is already in the history.</param>
    public void Judge(PackedDelivery packed, IReadOnlyList<Rejection> rejected)
    {
        if (!packed.Parcels.Any(sent => sent.Valid))
        {
            return;
        }

        var history = log.History;
        var expectation = log.Judge.Expect(history, clock.Now);
        foreach (var sent in packed.Parcels.Where(sent => sent.Valid && !MayBeTooOld(sent)))
        {
            if (rejected.FirstOrDefault(rejection => rejection.Path == sent.File.Path) is not { } refusal)
            {
                continue;
            }

            var id = sent.Message.Dataset.Id;
            var copies = history.Arrivals.Count(arrival =>
                WarningSerial.Of(arrival.Dataset.Id) == WarningSerial.Of(id)
            );
            if (copies == 1 && expectation.About(id).Standing is ExpectedStatus.InForce or ExpectedStatus.Current)
            {
                var trigger = sent.Message.Trigger is { } words ? $", sent with {words}," : "";
                run.Judge(
                    LifecycleRules.LoadsValid,
                    holds: false,
                    $"{id} is accepted",
                    $"{refusal.Path}{trigger} was rejected: {refusal.Reason}",
                    Harm.LiveWarningHidden
                );
            }
        }
    }

    private bool MayBeTooOld(SentMessage sent) =>
        Retention.LeavesFree(sent.Message.Dataset, clock.Now, run.Settings.Decisions);
}

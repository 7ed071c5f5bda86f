using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Conformance.Voyages.Channels;

/// <summary>
/// Names what a replay leaves untested. A replay shows how a receiver treats old datasets, and not what it does with
/// them while days go by.
/// </summary>
internal sealed class UnwaitedTime(ScenarioRun run)
{
    public static readonly Rule KeptOverTime = new(
        "kept-over-time",
        Clause.Ps8_1_3,
        Level.Must,
        "What a receiver holds does not change because it has been held for long."
    );

    public static readonly Rule DateComesWhileHeld = new(
        "date-comes-while-held",
        Clause.Ps9_3,
        Level.Must,
        "A warning ends at its cancellationDate, however long after its arrival that is."
    );

    private readonly HashSet<Rule> skipped = [];

    /// <summary>Records the skips of one delivery that is replayed for a question.</summary>
    /// <param name="deliveredAt">When the scenario has it arrive.</param>
    /// <param name="lastDelivery">When the scenario last delivered anything.</param>
    /// <param name="askedAt">When the scenario asks.</param>
    public void Note(
        PackedDelivery packed,
        DateTimeOffset deliveredAt,
        DateTimeOffset lastDelivery,
        DateTimeOffset askedAt
    )
    {
        // A question that follows a delivery at once is about that delivery. In `lifecycle` and `ecdis` other scenarios
        // are about the time between deliveries, and any other profile may have none.
        var isAboutTime = askedAt > lastDelivery || !run.Scenario.Profiles.Any(name => name is "lifecycle" or "ecdis");
        var isRecorded = run.Scenario.Role == Role.Receiver && run.Settings.SkipsUnwaitedTime;
        if (!isRecorded || !isAboutTime || deliveredAt == askedAt)
        {
            return;
        }

        SkipOnce(KeptOverTime, $"the list is still right after the time until {VoyageClock.Write(askedAt)} has passed");
        foreach (var dataset in packed.Parcels.Select(sent => sent.Message.Dataset))
        {
            if (dataset.Preamble.CancellationDate is { } date && date > deliveredAt && date <= askedAt)
            {
                SkipOnce(DateComesWhileHeld, $"{dataset.Id} is held until its cancellationDate, and then ends");
            }
        }
    }

    private void SkipOnce(Rule rule, string expected)
    {
        if (skipped.Add(rule))
        {
            run.Skip(rule, expected, Capability.Clock);
        }
    }
}

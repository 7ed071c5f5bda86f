using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Results;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand;

/// <summary>A receiver scenario as a person carries it out: sets to load, and lists to read.</summary>
internal sealed class Exercise(Recording recording)
{
    /// <summary>How long a person needs to read a list, while the equipment's clock runs on.</summary>
    private static readonly TimeSpan ReadingTime = TimeSpan.FromMinutes(10);

    public Scenario Scenario => recording.Run.Scenario;

    /// <summary>Each <see cref="ReceiveRequest"/> and <see cref="ListRequest"/>, in order.</summary>
    public IReadOnlyList<Exchange> Steps { get; } =
    [.. recording.Exchanges.Where(exchange => exchange.Request is ReceiveRequest or ListRequest)];

    public IEnumerable<ExportedList> Lists => Steps.Select(step => step.Expected).OfType<ExportedList>();

    public int Deliveries => Steps.Count(step => step.Request is ReceiveRequest);

    public bool HoldsFixedTimes => recording.HoldsFixedTimes;

    /// <summary>What a scenario of the user's states beyond the standard, and is judged by all the same.</summary>
    public IReadOnlyList<string> Overstatements => recording.Run.Overstatements;

    public bool CanBeDone =>
        Scenario.Role == Role.Receiver && recording.Result.Reason is null && Lists.Any() && OnlyLoadsAndLists;

    /// <summary>The ids of the rules of level "must" that a wrong list would break here.</summary>
    public IReadOnlySet<string> Musts =>
        field ??= new HashSet<string>([
            .. Lists
                .SelectMany(list => list.Entries)
                .Where(entry => entry.Fact.Standing != ExpectedStatus.Either)
                .Select(entry => entry.Fact.Rule.Id),
            .. recording
                .Result.Assertions.Where(assertion =>
                    assertion is { Level: Level.Must, Outcome: Outcome.Passed, Rule: not "whole-list" }
                )
                .Select(assertion => assertion.Rule),
            .. Lists.Where(HoldsOneTwice).Select(_ => LifecycleRules.ListedOnce.Id),
            LifecycleRules.OnlyWhatArrived.Id,
        ]);

    private bool OnlyLoadsAndLists =>
        recording.Exchanges.All(exchange => exchange.Request is ResetRequest or ReceiveRequest or ListRequest);

    /// <summary>
    /// What equipment that is fed by hand is taken to declare. It takes nothing but signed sets, and its clock can be
    /// set.
    /// </summary>
    public static HelloReply Equipment(
        string name,
        string version,
        string edition,
        params IEnumerable<Capability> capabilities
    ) =>
        new(
            name,
            version,
            [Role.Receiver.Name],
            [Capability.Clock.Name, Capability.ExchangeSetOnly.Name, .. capabilities.Select(one => one.Name)],
            [edition],
            ["S-124", "S-412"]
        );

    /// <param name="standIn">A correct receiver, to run the scenario against.</param>
    public static Exercise Of(Scenario scenario, IAdapterConnection standIn, string edition, RunSettings settings)
    {
        var equipment = Equipment(name: "", version: "", edition, Capability.History, Capability.Missing);
        return new Exercise(Recording.Of(scenario, standIn, AdapterInfo.Of(equipment), settings));
    }

    /// <summary>Says why a scenario cannot be done by hand.</summary>
    public static UsageException Refusal(Scenario scenario)
    {
        var obstacle =
            scenario.Role == Role.Receiver
                ? "It needs more than loading exchange sets and reading the list of warnings."
                : $"It is for the role '{scenario.Role}', and without --role producer only a receiver can be tested by hand.";
        var advice = scenario.Needs.Contains(Capability.SecomClient)
            ? "To feed a ship that has no adapter, use 's124 serve'."
            : "Try --format json.";
        return new UsageException($"'{scenario.Id}' cannot be done by hand. {obstacle} {advice}");
    }

    /// <summary>Whether a warning expires before a person could have read the list.</summary>
    public static bool IsFleeting(ExportedList list) =>
        list.Weather.Any(fact => fact.Standing == ExpectedStatus.InForce && fact.Until < list.Now + ReadingTime)
        || list.History.Arrivals.Any(arrival =>
            arrival.Dataset.Preamble.CancellationDate is { } end
            && end >= list.Now
            && end < list.Now + ReadingTime
            && list.Entries.Any(entry =>
                entry.Fact.Id == arrival.Dataset.Id && entry.Fact.Standing != ExpectedStatus.Ended
            )
        );

    /// <summary>The scenarios end to end in time, so that the equipment's clock is only ever set forward.</summary>
    /// <param name="start">
    /// When the first begins. Midnight stands for its day, and keeps each step's time of day.
    /// </param>
    public static IEnumerable<Exercise> From(
        DateTimeOffset start,
        IEnumerable<Exercise> exercises,
        Func<Scenario, TimeSpan, Exercise> moved
    )
    {
        foreach (var exercise in exercises)
        {
            if (exercise.HoldsFixedTimes)
            {
                yield return exercise;
                continue;
            }

            var first = TimeOf(exercise.Steps[0]);
            var last = TimeOf(exercise.Steps[^1]);
            var shift = start - (start.UtcDateTime.TimeOfDay == TimeSpan.Zero ? Day(first) : first);
            yield return moved(exercise.Scenario, shift);
            start = Day(last + shift).AddDays(1);
        }

        static DateTimeOffset Day(DateTimeOffset time) => new(time.UtcDateTime.Date, TimeSpan.Zero);
    }

    public static DateTimeOffset TimeOf(Exchange step) =>
        step.Request is ReceiveRequest delivery ? delivery.Now : ((ListRequest)step.Request).Now;

    private static bool HoldsOneTwice(ExportedList list) =>
        list.Entries.Any(entry =>
            entry.Fact.Standing == ExpectedStatus.InForce
            && list.History.Arrivals.Count(arrival => arrival.Dataset.Id == entry.Fact.Id) > 1
        );
}

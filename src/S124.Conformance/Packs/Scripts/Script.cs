using S124.Conformance.Gherkin;

namespace S124.Conformance.Packs.Scripts;

/// <summary>The requests that a scenario makes when it runs alone, as a <see cref="Rehearsal"/> found them.</summary>
internal sealed class Script(Scenario scenario, IReadOnlyList<Request> requests)
{
    public Scenario Scenario { get; } = scenario;

    public IReadOnlyList<Request> Requests { get; } = requests;

    /// <summary>False where the rehearsal stopped at a request for which it has no reply.</summary>
    public required bool IsWhole { get; init; }

    /// <summary>The real time that the scenario waits.</summary>
    public required TimeSpan Waits { get; init; }

    /// <summary>The names of the series that the scenario spells out in a table.</summary>
    public required IReadOnlyList<string> ChosenNames { get; init; }

    /// <summary>Whether it asks more than the standard does, so that a broken "must" is only warned.</summary>
    public required bool OnlyWarns { get; init; }

    public IEnumerable<DeliveryFacts> Deliveries => Requests.OfType<Import>().Select(import => import.Facts).Distinct();

    public IEnumerable<Question> Questions => Requests.OfType<Question>();
}

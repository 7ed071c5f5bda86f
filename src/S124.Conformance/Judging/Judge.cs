using System.Collections.Immutable;
using S124.Conformance.Core.Questions;

namespace S124.Conformance.Judging;

/// <summary>
/// Judges the lists of one scenario in turn. It keeps the readings that fit every reply so far, and finds fault only
/// when none does.
/// </summary>
internal sealed class Judge(Decisions decisions)
{
    private List<ImmutableDictionary<Readings.Point, string>> fitting =
    [
        ImmutableDictionary<Readings.Point, string>.Empty,
    ];

    /// <summary>What fitted before the last reply.</summary>
    private List<ImmutableDictionary<Readings.Point, string>>? fittedBefore;

    /// <summary>For a producer or a service. That an ECDIS may delete an old warning (S-98) is no fault of theirs.</summary>
    public static Judge OfIssuer(Decisions decisions) => new(decisions.Assuming(YearOldWarning.Kept));

    /// <summary>What each reading that still fits requires now.</summary>
    public Expectation Expect(History history, DateTimeOffset now) =>
        new([.. Explore(history, now).Select(each => each.Required)]);

    /// <summary>
    /// Judges a reply whole. Where no reading fits, the breaches are those of the reading that fits best.
    /// </summary>
    public Ruling Examine(History history, DateTimeOffset now, ListedWarnings listing)
    {
        var comparison = new ListComparison(listing);
        var trials = Explore(history, now)
            .Select(each => (each.Taken, each.Required, Breaches: comparison.BreachesOf(each.Required)))
            .ToList();
        var fewestBreaches = trials.Min(trial => trial.Breaches.Count);
        var best = trials.FindAll(trial => trial.Breaches.Count == fewestBreaches);
        fittedBefore = fitting;
        fitting = [.. best.Select(trial => trial.Taken)];
        return new Ruling(
            Before: new Expectation([.. trials.Select(trial => trial.Required)]),
            After: new Expectation([.. best.Select(trial => trial.Required)]),
            best[0].Breaches
        );
    }

    /// <summary>Whether the replies so far fit only other readings of that question.</summary>
    public bool RulesOut(QuestionReading reading)
    {
        var point = new Readings.Point(reading.Question, Facet.Whole);
        return fitting.TrueForAll(taken => taken.TryGetValue(point, out var name) && name != reading.Name);
    }

    /// <summary>Forgets the last reply, so that it can be examined again with more of the history.</summary>
    public void TakeBack() => fitting = fittedBefore ?? fitting;

    private IEnumerable<(ImmutableDictionary<Readings.Point, string> Taken, RequiredList Required)> Explore(
        History history,
        DateTimeOffset now
    )
    {
        var readings = new Readings(decisions);
        var requiredList = Lifecycle.At(history, now, readings);
        return fitting.SelectMany(taken => readings.Explore(taken, requiredList));
    }
}

/// <param name="Before">What the readings required that fitted until this reply.</param>
/// <param name="After">What those require that also fit this one.</param>
internal sealed record Ruling(Expectation Before, Expectation After, IReadOnlyList<Breach> Breaches);

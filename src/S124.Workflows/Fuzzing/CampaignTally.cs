using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>
/// What a campaign remembers of one role: counts, and one case for each symptom. It does not grow with the number of
/// cases.
/// </summary>
internal sealed class CampaignTally(CaseSource source)
{
    private readonly Dictionary<Outcome, long> outcomes = [];
    private readonly Dictionary<Symptom, Sighting> sightings = [];
    private readonly OrderedDictionary<(string Rule, Outcome Outcome), (Shrunk Example, long Seen)> causes = [];
    private long datasets;

    public CaseSource Source { get; } = source;

    public long Cases => outcomes.Values.Sum();

    public long Failing => Count(Outcome.Failed) + Count(Outcome.Error);

    /// <summary>For each profile the passed case with the lowest number, which the report shows as a sample.</summary>
    public SortedDictionary<string, (long Number, Attempt Attempt)> Samples { get; } = new(StringComparer.Ordinal);

    /// <summary>One shrunk case for each cause.</summary>
    public IEnumerable<Shrunk> Failures => causes.Values.Select(cause => cause.Example);

    public FuzzTally Tally =>
        new(
            Source.Role.Name,
            Cases,
            datasets,
            Count(Outcome.Passed) + Count(Outcome.Open),
            Count(Outcome.Skipped),
            Count(Outcome.Warned),
            Count(Outcome.Failed),
            Count(Outcome.Error),
            causes
                .Values.GroupBy(cause => cause.Example.Id)
                .ToDictionary(group => group.Key, group => group.Sum(cause => cause.Seen))
        );

    /// <summary>
    /// The case with the lowest number is kept, so the outcome does not depend on which job was faster.
    /// </summary>
    public void Record(long number, Attempt attempt)
    {
        outcomes[attempt.Result.Outcome] = Count(attempt.Result.Outcome) + 1;
        datasets += attempt.Case.Datasets;
        var profile = attempt.Result.Profiles[0];
        var hasEarlierSample = Samples.TryGetValue(profile, out var sample) && sample.Number < number;
        if (attempt.Result.Outcome <= Outcome.Open && !hasEarlierSample)
        {
            Samples[profile] = (number, attempt);
        }

        foreach (var symptom in attempt.Symptoms)
        {
            var known = sightings.GetValueOrDefault(symptom);
            var seen = 1 + (known?.Seen ?? 0);
            sightings[symptom] =
                known?.Number < number ? known with { Seen = seen } : new Sighting(number, attempt, seen);
        }
    }

    /// <summary>
    /// Shrinks the case of each symptom. Those that turn out to break the same rule are one cause, shown by the
    /// smallest.
    /// </summary>
    public void Shrink(Shrinker shrinker)
    {
        var ordered = sightings
            .OrderBy(entry => entry.Value.Number)
            .ThenBy(entry => entry.Key.Rule, StringComparer.Ordinal)
            .ThenBy(entry => (entry.Key.Outcome, entry.Key.Harm));
        foreach (var (symptom, sighting) in ordered)
        {
            var shrunk = shrinker.Shrink(sighting.Attempt, symptom);
            var key = (shrunk.Symptom.Rule, shrunk.Symptom.Outcome);
            if (!causes.TryGetValue(key, out var known))
            {
                causes[key] = (shrunk, sighting.Seen);
                continue;
            }

            var isSmaller = shrunk.Attempt.Result.Steps.Count < known.Example.Attempt.Result.Steps.Count;
            causes[key] = (isSmaller ? shrunk : known.Example, known.Seen + sighting.Seen);
        }
    }

    private long Count(Outcome outcome) => outcomes.GetValueOrDefault(outcome);

    private sealed record Sighting(long Number, Attempt Attempt, long Seen);
}

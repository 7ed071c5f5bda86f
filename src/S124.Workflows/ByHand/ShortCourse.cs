using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand;

/// <summary>
/// Picks the scenarios of a profile that touch each of its "must" rules with the least work for a person.
/// </summary>
internal static class ShortCourse
{
    public const int MostDeliveries = 20;

    /// <summary>Clearing the equipment between two scenarios is about as much work as this many deliveries.</summary>
    private const int CostOfClearing = 3;

    /// <summary>
    /// The scenarios of a profile that a person can carry out. Each is tried with bare datasets, which is quicker and
    /// touches the same rules.
    /// </summary>
    public static IReadOnlyList<Exercise> Candidates(string profile, IAdapterConnection standIn)
    {
        Capability[] capabilities = [Capability.Clock, Capability.ExchangeSet, Capability.History, Capability.Missing];
        var adapterInfo = AdapterInfo.Of(
            new HelloReply("", "", [Role.Receiver.Name], [.. capabilities.Select(one => one.Name)])
        );
        return
        [
            .. BuiltInSuite
                .BuiltIn.Where(scenario =>
                    scenario.Role == Role.Receiver && !scenario.Provisional && scenario.Profiles.Contains(profile)
                )
                .Where(scenario =>
                    !scenario.Tags.Any(tag => tag is KnownTags.Open or KnownTags.Slow or KnownTags.Signed)
                )
                .Select(scenario => new Exercise(Recording.Of(scenario, standIn, adapterInfo, new RunSettings())))
                .Where(exercise =>
                    exercise is { CanBeDone: true, Deliveries: <= MostDeliveries }
                    && !exercise.Lists.Any(Exercise.IsFleeting)
                ),
        ];
    }

    /// <summary>
    /// The cheapest choice that touches every rule that any candidate does. There are few rules, so the search is
    /// exact.
    /// </summary>
    /// <exception cref="ScenarioException">It would take more than <see cref="MostDeliveries"/>.</exception>
    public static IReadOnlyList<Exercise> Pick(IReadOnlyList<Exercise> candidates)
    {
        // The rule that the fewest scenarios touch is settled first, which keeps the search narrow.
        List<string> rules =
        [
            .. candidates
                .SelectMany(exercise => exercise.Musts)
                .CountBy(rule => rule)
                .OrderBy(count => count.Value)
                .ThenBy(count => count.Key, StringComparer.Ordinal)
                .Select(count => count.Key),
        ];
        var known = new Dictionary<string, List<Exercise>>();
        var cheapest = Cheapest(rules);
        return cheapest.Sum(exercise => exercise.Deliveries) <= MostDeliveries
            ? [.. candidates.Where(cheapest.Contains)]
            : throw new ScenarioException(
                $"No {MostDeliveries} deliveries touch each \"must\" of this profile. Name the scenarios to export."
            );

        List<Exercise> Cheapest(List<string> untouched)
        {
            var key = string.Join(' ', untouched);
            if (!known.TryGetValue(key, out var best))
            {
                known[key] = best = untouched is not [var next, ..]
                    ? []
                    : candidates
                        .Where(exercise => exercise.Musts.Contains(next))
                        .Select(exercise =>
                            (List<Exercise>)
                                [exercise, .. Cheapest(untouched.FindAll(rule => !exercise.Musts.Contains(rule)))]
                        )
                        .MinBy(course => course.Sum(exercise => exercise.Deliveries + CostOfClearing))!;
            }

            return best;
        }
    }
}

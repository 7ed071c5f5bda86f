using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.ExchangeSets;
using S124.Results;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.SelfCheck;

/// <summary>An implementation with one known fault.</summary>
/// <param name="onlyWarned">Whether the fault breaks a "should" and no "must".</param>
internal sealed class FaultyImplementation(
    string id,
    Role role,
    string clause,
    bool onlyWarned,
    Func<IImplementation> create
) : KnownImplementation(id, role, create)
{
    private readonly Outcome due = onlyWarned ? Outcome.Warned : Outcome.Failed;

    public string Clause { get; } = clause;

    /// <summary>The likeliest first, since most questions are settled by the first scenario that catches it.</summary>
    public IEnumerable<Scenario> CaughtBy => Suite.OrderBy(IsRerun).ThenByDescending(Concerns).Where(IsCaughtBy);

    /// <summary>Whether some scenario catches it and cites its clause.</summary>
    public bool IsCited =>
        CaughtBy.Any(scenario =>
            Under(scenario).Broken.Any(broken => broken.Outcome == due && broken.Requirement == Clause)
        );

    /// <summary>The groups of faults that exactly the same scenarios catch. It runs no more scenarios than it needs to tell the others apart.</summary>
    public static IEnumerable<IReadOnlyList<FaultyImplementation>> Twins(IEnumerable<FaultyImplementation> faults)
    {
        var pending = new Stack<List<FaultyImplementation>>(
            faults.GroupBy(fault => fault.Role, (_, group) => group.ToList())
        );
        while (pending.TryPop(out var group))
        {
            if (group.Count < 2)
            {
                continue;
            }

            // The likely scenarios of every member come before the rest of any one.
            var parted = group
                .SelectMany(fault =>
                    fault.Suite.Where(scenario =>
                        !IsRerun(scenario) && fault.Concerns(scenario) && fault.IsCaughtBy(scenario)
                    )
                )
                .Concat(group.SelectMany(fault => fault.CaughtBy))
                .Select(scenario => group.AsParallel().AsOrdered().Where(fault => fault.IsCaughtBy(scenario)).ToList())
                .FirstOrDefault(caught => caught.Count < group.Count);
            if (parted is null)
            {
                yield return group;
                continue;
            }

            pending.Push(parted);
            pending.Push([.. group.Except(parted)]);
        }
    }

    /// <summary>All that catch it, less the signed reruns of the lifecycle where they would only say it again at many times the cost.</summary>
    public IReadOnlyList<Scenario> Catchers() =>
        Suite.Where(scenario => !IsRerun(scenario) && IsCaughtBy(scenario)).ToList() is { Count: > 0 } plain
            ? plain
            : [.. CaughtBy];

    public bool IsCaughtBy(Scenario scenario) => Under(scenario).Outcome >= due;

    /// <summary>The first failure that generated cases find, shrunk, and how many cases it took. Null if they find none.</summary>
    public (long Cases, Shrunk Failure)? Hunt(long seed, long cases)
    {
        var campaign = Fuzz(new FuzzSettings(seed) { Cases = cases, StopsAt = symptom => symptom.Outcome >= due });
        return
            campaign
                .Failures.Where(failure => failure.Symptom.Outcome >= due)
                .MinBy(failure => failure.Attempt.Case.Datasets)
                is { } smallest
            ? (campaign.Results.Run.Fuzzed![0].Cases, smallest)
            : null;
    }

    private static bool IsRerun(Scenario scenario) => scenario.Tags.Contains(SignedRerun.Tag);

    private bool Concerns(Scenario scenario) => scenario.Requirements.Contains(Clause);
}

namespace S124.Results.Plugfests;

/// <summary>One implementation at a plugfest.</summary>
/// <param name="Key">Its name as a folder and in ids.</param>
/// <param name="Suite">Its run of the suite; null where none could be made.</param>
/// <param name="Fed">Its run of what the producers issued; null where there was none.</param>
/// <param name="Problem">Why a run could not be made, or stopped.</param>
/// <param name="Elsewhere">Whether its results come from a file, and not from a run at this plugfest.</param>
internal sealed record Participant(
    string Name,
    string Key,
    RunResults? Suite,
    RunResults? Fed = null,
    string? Problem = null,
    bool Elsewhere = false
)
{
    /// <summary>The subfolder that holds the report of <see cref="Fed"/>.</summary>
    public const string FedFolder = "fed";

    /// <summary>The roles that take in what a producer issues.</summary>
    public static IReadOnlyList<string> ConsumerRoles { get; } = ["receiver", "reader", "validator"];

    /// <summary>The profile of the scenarios that carry this producer's output.</summary>
    public string FeedProfile => $"from-{Key}";

    /// <summary>The roles that it was entered for. None means all that it declares.</summary>
    public IReadOnlyList<string> Entered { get; init; } = [];

    public bool Produces =>
        Suite?.Scenarios.Any(scenario => scenario is { Role: "producer", Assertions.Count: > 0 }) == true;

    public IEnumerable<string> Consumes =>
        ConsumerRoles.Where(role =>
            Suite?.Implementation.Roles.Contains(role) == true && (Entered.Count == 0 || Entered.Contains(role))
        );

    public bool Fails => Problem is not null || HasFailure(Suite) || HasFailure(Fed);

    private static bool HasFailure(RunResults? results) =>
        results is not null && results.Scenarios.Any(scenario => scenario.Outcome >= Outcome.Failed);
}

using S124.Results.Requirements;

namespace S124.Results;

/// <summary>The content of <c>results.json</c>: all that a report, a baseline or a merge reads.</summary>
/// <param name="Edition">The edition in which datasets were sent.</param>
/// <param name="Datasets">Each file that was sent, once, by the SHA-256 of its bytes.</param>
/// <param name="Requirements">
/// The catalogue that the run was held to, with the answers to its manual items. A fuzz campaign has none.
/// </param>
/// <param name="Inputs">The account of what each profile was sent. Only <c>s124 run</c> makes one.</param>
internal sealed record RunResults(
    int Format,
    SuiteInfo Suite,
    string Edition,
    ImplementationInfo Implementation,
    RunInfo Run,
    IReadOnlyList<ProfileVerdict> Verdicts,
    IReadOnlyList<ScenarioResult> Scenarios,
    IReadOnlyDictionary<string, StoredFile> Datasets,
    IReadOnlyList<RequirementEntry>? Requirements = null,
    IReadOnlyList<InputTally>? Inputs = null
)
{
    public const int CurrentFormat = 1;

    /// <summary>Not the profile <c>producer</c>, since no archive shows what a system does with every order.</summary>
    public const string AuditProfile = "audit";
}

/// <param name="Digest">Changes whenever a scenario of the built-in suite or its data does.</param>
internal sealed record SuiteInfo(string Version, string Digest);

/// <summary>What the adapter declared.</summary>
/// <param name="Scopes">The scopes of a producer that names them.</param>
internal sealed record ImplementationInfo(
    string Name,
    string Version,
    IReadOnlyList<string> Roles,
    IReadOnlyList<string> Capabilities,
    IReadOnlyList<string> Editions,
    IReadOnlyList<string> Products,
    IReadOnlyList<string>? Scopes = null
);

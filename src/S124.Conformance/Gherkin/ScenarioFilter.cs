using S124.Adapters;

namespace S124.Conformance.Gherkin;

/// <summary>
/// Which scenarios a run takes, as the user states it. An empty filter takes the whole built-in suite.
/// </summary>
internal record ScenarioFilter
{
    public IReadOnlyList<Role> Roles { get; init; } = [];

    /// <summary>A <see cref="TagExpression"/>.</summary>
    public string? Tags { get; init; }

    /// <summary>Files and folders to run in place of the built-in suite.</summary>
    public IReadOnlyList<string> Features { get; init; } = [];

    /// <summary>What a proposal makes of the built-in suite.</summary>
    public SuiteChange Change { get; init; } = SuiteChange.None;

    /// <summary>The selection as arguments of <c>s124 run</c>.</summary>
    public IReadOnlyList<string> Arguments =>
        [
            .. Roles.SelectMany(role => new[] { "--role", role.Name }),
            .. Tags is null ? [] : new[] { "--tags", Tags },
            .. Features.SelectMany(path => new[] { "--features", path }),
        ];
}

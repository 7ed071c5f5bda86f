using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Gml;

namespace S124.Conformance;

/// <summary>Which scenarios a run takes. By default, the whole built-in suite.</summary>
internal sealed record Selection
{
    public IReadOnlyList<Role> Roles { get; init; } = [];

    /// <summary>A <see cref="TagExpression"/>.</summary>
    public string? Tags { get; init; }

    /// <summary>Files and folders to run in place of the built-in suite.</summary>
    public IReadOnlyList<string> Features { get; init; } = [];

    /// <summary>The selection as arguments of <c>s124 run</c>.</summary>
    public IReadOnlyList<string> Arguments =>
        [
            .. Roles.SelectMany(role => new[] { "--role", role.Name }),
            .. Tags is null ? [] : new[] { "--tags", Tags },
            .. Features.SelectMany(path => new[] { "--features", path }),
        ];

    /// <exception cref="ScenarioException">The expression or a feature file is written wrongly.</exception>
    public IReadOnlyList<Scenario> Pick() => EditionSuite.In(Edition.Final, OfEveryEdition());

    /// <summary>For a run, which keeps those of its edition once the adapter has named it.</summary>
    public IReadOnlyList<Scenario> OfEveryEdition()
    {
        var tagged = Tags is null ? _ => true : TagExpression.Parse(Tags);
        return
        [
            .. (Features.Count > 0 ? BuiltInSuite.From(Features) : BuiltInSuite.OfEveryEdition)
                .Where(scenario => Roles.Count == 0 || Roles.Contains(scenario.Role))
                .Where(tagged),
        ];
    }
}

using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Gml;

namespace S124.Conformance;

/// <summary>A filter, applied to the built-in suite or to the user's feature files.</summary>
internal sealed record Selection : ScenarioFilter
{
    /// <exception cref="ScenarioException">The expression or a feature file is written wrongly.</exception>
    public IReadOnlyList<Scenario> Pick() => EditionSuite.In(Edition.Final, OfEveryEdition());

    /// <summary>For a run, which keeps those of its edition once the adapter has named it.</summary>
    public IReadOnlyList<Scenario> OfEveryEdition() => BuiltInSuite.Matching(this);
}

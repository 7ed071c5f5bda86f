using S124.Conformance.Gherkin;
using S124.Conformance.Running;

namespace S124.Conformance.Packs.Planning;

/// <summary>Gives the plan of a packed run, as <see cref="PackPlan.Of"/> does.</summary>
internal delegate PackPlan Planner(IReadOnlyList<Scenario> scenarios, AdapterInfo adapter, RunSettings settings);

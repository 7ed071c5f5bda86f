using Reqnroll;
using Reqnroll.BoDi;
using S124.Conformance.Running;

namespace S124.Conformance.Exporting;

/// <summary>A scenario as it runs, for an adapter of our own that has to know where in the voyage a request is made.</summary>
internal sealed record Witness(ScenarioRun Run, IObjectContainer Voyage);

/// <summary>Hands each scenario's <see cref="Witness"/> to the run that asks for it.</summary>
[Binding]
internal sealed class WitnessHook
{
    [BeforeScenario]
    public static void Start(ScenarioRun run, ScenarioContext context) =>
        run.Settings.Starting?.Invoke(new Witness(run, context.ScenarioContainer));
}

using Reqnroll;
using Reqnroll.BoDi;

namespace S124.Conformance.Running;

/// <summary>
/// A scenario as it runs, for an adapter of our own that has to know where in the voyage a request is made.
/// </summary>
internal sealed record RunObserver(ScenarioRun Run, IObjectContainer Voyage);

/// <summary>Hands each scenario's <see cref="RunObserver"/> to the run that asks for it.</summary>
[Binding]
internal sealed class RunObserverHook
{
    [BeforeScenario]
    public static void Start(ScenarioRun run, ScenarioContext context) =>
        run.Settings.Starting?.Invoke(new RunObserver(run, context.ScenarioContainer));
}

using System.Globalization;
using System.Runtime.ExceptionServices;
using Reqnroll;
using Reqnroll.Analytics;
using Reqnroll.BoDi;
using Reqnroll.Configuration;
using Reqnroll.Infrastructure;
using Reqnroll.Plugins;
using Reqnroll.Tracing;
using Reqnroll.UnitTestProvider;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Running;

/// <summary>
/// Has Reqnroll bind and run a scenario's steps, with no generated code, so that an installed tool compiles nothing.
/// </summary>
internal static class StepEngine
{
    private static readonly Lazy<ITestRunnerManager> Manager = new(Start);

    /// <summary>Reqnroll refuses the invariant culture.</summary>
    private static readonly FeatureInfo Feature = new(CultureInfo.GetCultureInfo("en-US"), "", "S-124", "", []);

    /// <summary>
    /// Starts Reqnroll on another thread, so that it is ready once the features are read and the adapter has answered.
    /// </summary>
    public static void Prepare() => Task.Run(() => Manager.Value);

    /// <exception cref="AdapterException">The adapter failed.</exception>
    /// <exception cref="ScenarioException">A step is unknown or written wrongly.</exception>
    public static void Run(ScenarioRun run) => RunAsync(run).GetAwaiter().GetResult();

    private static async Task RunAsync(ScenarioRun run)
    {
        var runner = Manager.Value.GetTestRunner(Feature);
        await runner.OnFeatureStartAsync(Feature);
        runner.OnScenarioInitialize(new ScenarioInfo(run.Scenario.Name, "", [], null), null);
        try
        {
            runner.ScenarioContext.ScenarioContainer.RegisterInstanceAs(run);
            await runner.OnScenarioStartAsync();
            foreach (var (index, step) in run.Scenario.Steps.Index())
            {
                run.Settings.Cancellation.ThrowIfCancellationRequested();
                run.Step = index;

                // Every binding is a [StepDefinition], which matches whatever the keyword.
                await runner.GivenAsync(step.Text, step.DocString, ToTable(run.Scenario, step));
                ThrowIfNotDone(runner.ScenarioContext, run.Scenario, step);
            }
        }
        finally
        {
            try
            {
                run.End();
            }
            finally
            {
                await runner.OnScenarioEndAsync();
                await runner.OnFeatureEndAsync();
                Manager.Value.ReleaseTestRunnerToPool(runner);
            }
        }
    }

    private static void ThrowIfNotDone(ScenarioContext context, Scenario scenario, Step step)
    {
        var place = $"{scenario.File}:{step.Line}";
        switch (context.ScenarioExecutionStatus, context.TestError)
        {
            case (ScenarioExecutionStatus.OK, _):
                return;
            case (ScenarioExecutionStatus.UndefinedStep, _):
                throw new ScenarioException(
                    $"{place}: unknown step \"{step.Text}\". "
                        + $"The nearest known step reads \"{Vocabulary.Nearest(step.Text)}\"."
                );
            case (_, AdapterException or OperationCanceledException or RestSkippedException):
                ExceptionDispatchInfo.Throw(context.TestError);
                return;
            case (ScenarioExecutionStatus.BindingError, BindingException wrong)
                when wrong.Message.StartsWith("Parameter count mismatch", StringComparison.Ordinal):
                var verb = step.Table is null && step.DocString is null ? "needs" : "takes no";
                throw new ScenarioException($"{place}: the step \"{step.Text}\" {verb} table or text below it.", wrong);
            case (_, var failure):
                throw new ScenarioException(
                    $"{place}: in the step \"{step.Text}\": {failure?.Message}{TypedSpaces.Remark(failure?.Message)}",
                    failure
                );
        }
    }

    private static Table? ToTable(Scenario scenario, Step step)
    {
        if (step.Table is not [var header, ..])
        {
            return null;
        }

        // Of two columns with one name, Reqnroll would read the first and ignore the second.
        if (header.CountBy(column => column).FirstOrDefault(column => column.Value > 1).Key is { } repeated)
        {
            throw new ScenarioException($"{scenario.File}:{step.Line}: the table has the column '{repeated}' twice.");
        }

        var table = new Table([.. header]);
        foreach (var row in step.Table.Skip(1))
        {
            table.AddRow([.. row]);
        }

        return table;
    }

    private static ITestRunnerManager Start()
    {
        var bindings = typeof(StepEngine).Assembly;
        var manager = new ContainerBuilder(new Isolation()) { SkipLoadingProvider = true }
            .CreateGlobalContainer(bindings)
            .Resolve<ITestRunnerManager>();
        manager.Initialize(bindings);
        manager.FireTestRunStartAsync().GetAwaiter().GetResult();
        return manager;
    }

    /// <summary>
    /// Keeps Reqnroll from printing, from reporting usage over the network, and from reading the user's working folder.
    /// </summary>
    private sealed class Isolation
        : DefaultDependencyProvider,
            IUnitTestRuntimeProvider,
            ITraceListener,
            IAnalyticsRuntimeTelemetryService,
            IRuntimePluginLocator,
            IReqnrollJsonLocator
    {
        public override void RegisterGlobalContainerDefaults(ObjectContainer container)
        {
            base.RegisterGlobalContainerDefaults(container);
            container.RegisterInstanceAs<IUnitTestRuntimeProvider>(this);
            container.RegisterInstanceAs<ITraceListener>(this);
            container.RegisterInstanceAs<IAnalyticsRuntimeTelemetryService>(this);
            container.RegisterInstanceAs<IRuntimePluginLocator>(this);
            container.RegisterInstanceAs<IReqnrollJsonLocator>(this);
        }

        public override void RegisterTestThreadContainerDefaults(ObjectContainer testThreadContainer)
        {
            base.RegisterTestThreadContainerDefaults(testThreadContainer);
            testThreadContainer.RegisterInstanceAs<ITraceListener>(this);
            testThreadContainer.RegisterInstanceAs<ITestTracer>(new SilentTracer());
        }

        public ScenarioExecutionStatus? DetectExecutionStatus(Exception exception) => null;

        public IReadOnlyList<string> GetAllRuntimePlugins() => [];

        public string? GetReqnrollJsonFilePath() => null;

        public void TestPending(string message) { }

        public void TestInconclusive(string message) { }

        public void TestIgnore(string message) { }

        public void WriteTestOutput(string message) { }

        public void WriteToolOutput(string message) { }

        public void SendFeatureUseEvent(
            string featureName,
            Dictionary<string, string>? properties = null,
            Dictionary<string, double>? metrics = null
        ) { }

        public void SendProjectRunningEvent() { }
    }
}

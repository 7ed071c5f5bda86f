using System.Globalization;
using NUnit.Framework;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reports;
using S124.Results;

namespace S124.Conformance;

/// <summary>One scenario of the suite, to be run as an NUnit test case in your own project.</summary>
/// <example>
/// <code>
/// [TestCaseSource(typeof(ConformanceCase), nameof(ConformanceCase.OfRole), ["receiver"])]
/// public void Conforms(ConformanceCase scenario) => scenario.Run(new MyReceiver());
/// </code>
/// </example>
public sealed class ConformanceCase
{
    private readonly Scenario scenario;

    private ConformanceCase(Scenario scenario) => this.scenario = scenario;

    /// <summary>The scenario's id, which also names the test.</summary>
    public string Id => scenario.Id;

    /// <summary>The built-in scenarios of a role, such as <c>receiver</c> or <c>validator</c>.</summary>
    /// <exception cref="ArgumentException">There is no such role.</exception>
    public static IReadOnlyList<ConformanceCase> OfRole(string role)
    {
        var known = Role.Named(role)
            ?? throw new ArgumentException(
                $"No scenario has the role '{role}'. The roles are: {string.Join(", ", Role.Names)}."
            );
        return Pick(new Selection { Roles = [known] }, $"the role '{role}'");
    }

    /// <summary>The built-in scenarios whose tags fit, as in <c>@req:9.3 and not @open</c>.</summary>
    /// <exception cref="ArgumentException">None fits, or the text is no tag expression.</exception>
    public static IReadOnlyList<ConformanceCase> Tagged(string expression) =>
        Pick(new Selection { Tags = expression }, $"the tags '{expression}'");

    /// <summary>Your own scenarios, from a feature file or a folder of them.</summary>
    /// <exception cref="ArgumentException">The path holds none, or one is written wrongly.</exception>
    public static IReadOnlyList<ConformanceCase> InFeatures(string path) =>
        Pick(new Selection { Features = [path] }, $"the path '{path}'");

    /// <summary>
    /// Runs the scenario in this process, under the invariant culture. A broken "must" or an exception fails the test,
    /// a broken "should" is a warning, and a scenario of which any part is skipped is ignored.
    /// </summary>
    /// <param name="implementation">It is not disposed.</param>
    public void Run(IImplementation implementation)
    {
        ArgumentNullException.ThrowIfNull(implementation);
        var result = WithoutCulture(() => Judge(implementation));
        switch (result.Outcome)
        {
            case Outcome.Failed or Outcome.Error:
                Assert.Fail(FailureText(result));
                break;
            case Outcome.Warned:
                Assert.Warn(FailureText(result));
                break;
            case Outcome.Skipped:
                Assert.Ignore(result.WhySkipped());
                break;
            case Outcome.Open:
                TestContext.Out.WriteLine($"Open question. Reading taken: {result.Reading}");
                break;
        }
    }

    /// <inheritdoc cref="Id"/>
    public override string ToString() => Id;

    /// <summary>NUnit passes a test whose source is empty, so an empty selection is refused.</summary>
    private static List<ConformanceCase> Pick(Selection selection, string what)
    {
        try
        {
            var picked = WithoutCulture(selection.Pick);
            return picked.Count > 0
                ? [.. picked.Select(scenario => new ConformanceCase(scenario))]
                : throw new ArgumentException($"No scenario has {what}.");
        }
        catch (ScenarioException wrong)
        {
            throw new ArgumentException(wrong.Message, wrong);
        }
    }

    /// <summary>The tool runs without cultures, and a verdict must not depend on that of the test host.</summary>
    private static T WithoutCulture<T>(Func<T> work)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static string FailureText(ScenarioResult result) =>
        Visible.Text(
            string.Join(
                '\n',
                new[] { result.Name, result.Reason, result.Log, JUnitReport.Story(result) }.OfType<string>()
            )
        );

    private ScenarioResult Judge(IImplementation implementation)
    {
        using var connection = new HostedConnection(implementation);
        var type = implementation.GetType();
        var settings = new RunSettings
        {
            ReplayArguments = ["--library", type.Assembly.Location, "--class", type.FullName!],
        };
        return new ScenarioRunner(AdapterInfo.Ask(connection), settings).Run(scenario, connection).Result;
    }
}

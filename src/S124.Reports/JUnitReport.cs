using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using S124.Results;

namespace S124.Reports;

/// <summary>
/// A run as JUnit XML: a suite for each feature and a case for each scenario. The format has no warning and no open
/// point, so those pass and say so in their output. A failure that the run's baseline knows is skipped, as test
/// frameworks do with an expected one.
/// </summary>
internal static class JUnitReport
{
    public static string Render(RunResults results)
    {
        var known = (results.Run.Baseline?.Known ?? []).ToLookup(remark => remark.Id);
        var suites = results
            .Scenarios.GroupBy(scenario => (scenario.Role, scenario.Feature))
            .Select(feature =>
                Suite(
                    $"{feature.Key.Role}: {feature.Key.Feature}",
                    [.. feature.Select(scenario => Case(scenario, known[scenario.Id].FirstOrDefault()))],
                    feature.Sum(scenario => scenario.Seconds),
                    results
                )
            )
            .ToList();
        var runCases = RunCases(results).ToList();
        if (runCases.Count > 0)
        {
            suites.Add(Suite("run", runCases, seconds: 0, results));
        }

        var root = new XElement(
            "testsuites",
            Field("name", $"S-124 conformance of {results.Implementation.Title()}"),
            Totals([.. suites.Elements("testcase")]),
            Time(results.Run.Seconds),
            suites
        );
        return Serialize(root);
    }

    private static string Serialize(XElement root)
    {
        var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        var settings = new XmlWriterSettings
        {
            Indent = true,
            NewLineChars = "\n",
            OmitXmlDeclaration = true,
        };
        using (var writer = XmlWriter.Create(xml, settings))
        {
            root.WriteTo(writer);
        }

        return xml.Append('\n').ToString();
    }

    /// <summary>
    /// Cases for the problems of a run that no scenario shows. Without them a run that failed could look green, and one
    /// with decisions could pass for the standard's.
    /// </summary>
    private static IEnumerable<XElement> RunCases(RunResults results)
    {
        if (!results.Run.Complete)
        {
            yield return Named(
                "The run reaches its end",
                Problem("error", "incomplete", Wording.Incomplete(results.Run), story: "")
            );
        }

        if (Wording.Decided(results.Run) is { } decided)
        {
            yield return Named("The run is judged by the standard", Skipped(decided));
        }

        foreach (var id in results.Verdicts.SelectMany(verdict => verdict.Unmet ?? []).Distinct())
        {
            yield return Named(
                $"The manual item {id} is met",
                Problem("failure", "manual", "This \"must\" is answered no.", story: "")
            );
        }

        foreach (var objection in results.Run.Baseline?.Objections ?? [])
        {
            yield return Named(
                $"The baseline holds for {objection.Id}",
                Problem("failure", "baseline", objection.Reason ?? "", story: "")
            );
        }

        static XElement Named(string name, XElement result) =>
            new("testcase", Field("classname", "run"), Field("name", name), Time(0), result);
    }

    private static XElement Suite(string name, List<XElement> cases, double seconds, RunResults results) =>
        new(
            "testsuite",
            Field("name", name),
            Totals(cases),
            Time(seconds),
            Field("timestamp", results.Run.Started.UtcDateTime.ToString("s", CultureInfo.InvariantCulture)),
            cases
        );

    private static XAttribute[] Totals(List<XElement> cases) =>
        [
            new("tests", cases.Count),
            new("failures", cases.Elements("failure").Count()),
            new("errors", cases.Elements("error").Count()),
            new("skipped", cases.Elements("skipped").Count()),
        ];

    private static XElement Case(ScenarioResult scenario, BaselineRemark? known)
    {
        var hasLog = scenario.Outcome.IsProblem() && !string.IsNullOrEmpty(scenario.Log);
        return new XElement(
            "testcase",
            Field("classname", $"{scenario.Role}.{scenario.Feature.Replace('.', '_')}"),
            Field("name", $"{scenario.Name} [{scenario.Id}]"),
            Field("file", scenario.File),
            new XAttribute("line", scenario.Line),
            Time(scenario.Seconds),
            Result(scenario, known),
            hasLog ? Output("system-err", scenario.Log!) : null
        );
    }

    /// <summary>The element that gives a case its outcome. A pass has none.</summary>
    private static XElement? Result(ScenarioResult scenario, BaselineRemark? known)
    {
        var worst = scenario.Assertions.FirstOrDefault(assertion => assertion.Outcome == scenario.Outcome);
        var message = worst is null ? scenario.Reason ?? scenario.Name : Mismatch(worst);
        return scenario.Outcome switch
        {
            >= Outcome.Failed when known is not null => KnownFailure(known.Reason ?? message, Story(scenario)),
            Outcome.Failed => Problem("failure", worst?.Rule ?? "failed", message, Story(scenario)),
            Outcome.Error => Problem("error", "adapter", scenario.Reason ?? message, Story(scenario)),
            Outcome.Skipped => Skipped(scenario.WhySkipped()),
            Outcome.Warned => Output("system-out", $"Warned: a \"should\" is not met.\n{Story(scenario)}"),
            Outcome.Open => Output("system-out", $"Open question. Reading taken: {scenario.Reading}"),
            _ => null,
        };
    }

    private static string Mismatch(Assertion assertion) =>
        $"{Wording.Clause(assertion.Requirement)}: "
        + $"expected {assertion.Expected}; actual {assertion.Actual ?? "nothing"}";

    private static XElement KnownFailure(string reason, string story) => Skipped($"Known failure: {reason}", story);

    private static XElement Skipped(string message, string story = "") =>
        new("skipped", Field("message", message), Body(message, story));

    /// <summary>GitLab shows an element's text and not its <c>message</c>, so the text starts with that too.</summary>
    private static string Body(string message, string story) =>
        Visible.Text(story.Length > 0 ? $"{message}\n\n{story}" : message);

    /// <summary>The steps, what was broken in them, and the command that replays them.</summary>
    public static string Story(ScenarioResult scenario)
    {
        var broken = scenario.Assertions.Where(assertion => assertion.Outcome.IsProblem()).ToList();
        var steps = scenario.Steps.Select(
            (step, index) =>
            {
                var marker = broken.Exists(assertion => assertion.Step == index) ? '>' : ' ';
                return $"{marker} {step.Keyword.Trim()} {step.Text}\n";
            }
        );
        var findings = broken.Select(assertion =>
            $"\n{Wording.Clause(assertion.Requirement)} ({assertion.Level.Name()}): {assertion.Statement}\n"
            + $"  expected: {assertion.Expected}\n  actual:   {assertion.Actual ?? "nothing"}\n"
        );
        return $"{string.Concat(steps)}{string.Concat(findings)}\nReplay: {scenario.Replay}";
    }

    private static XElement Problem(string kind, string type, string message, string story) =>
        new(kind, Field("type", type), Field("message", message), Body(message, story));

    /// <summary>
    /// Jenkins and GitLab read <c>[[ATTACHMENT|path]]</c> in a case's output as an order to publish that file.
    /// </summary>
    private static XElement Output(string stream, string text) =>
        new(stream, Visible.Text(text).Replace("[[ATTACHMENT|", "[[ATTACHMENT |", StringComparison.Ordinal));

    private static XAttribute Field(string name, string text) => new(name, Visible.Text(text));

    private static XAttribute Time(double seconds) =>
        new("time", seconds.ToString("0.000", CultureInfo.InvariantCulture));
}

using Reqnroll;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Steps that send many datasets in one delivery, since real equipment is slow to take each.</summary>
[Binding]
[StepHeading(StepHeading.Receivers)]
internal sealed class SampleSteps(
    ScenarioRun run,
    IssueLog issueLog,
    MessageSpecReader specReader,
    Ship ship,
    VoyageClock clock
)
{
    private const string Range = @"(\d+/\d\d to \d+/\d\d)";

    [StepDefinition(
        $"^({Series.Pattern}) issues the sample ([a-z]+) as {Range}((?:, [a-z].*,)?) on ({VoyageClock.Pattern})"
            + "(|, but the ship misses them)$"
    )]
    [StepForm(
        "NAVAREA I issues the sample topics as 1/26 to 19/26 on 1 March",
        "Issues warnings that take the samples of a set in turn, in one delivery; docs/inputs.md lists the sets. "
            + "With `replacing` and as many numbers, each replaces one."
    )]
    public void IssueSamples(string series, string set, string numbers, string clauses, string time, string missed)
    {
        clock.AdvanceTo(time);
        var names = issueLog.Read(numbers, issueLog.Named(series));
        var particulars = MessageSpecReader.Clauses(clauses.TrimEnd(',')).ToList();
        var common = specReader.Read(names[0], particulars);
        if (common.Cancels.Count > 0 && common.Cancels.Count != names.Count)
        {
            throw new ScenarioException($"Each of {numbers} replaces one warning, so name {names.Count} of them.");
        }

        var specs = names.Select(
            (name, index) =>
                common with
                {
                    Name = name,
                    Cancels = [.. common.Cancels.Skip(index).Take(1)],
                    Sample = SampleSets.For(set, name.Number),
                }
        );
        ship.IssueTogether(specs, missed.Length > 0);
    }

    [StepDefinition($"^([0-9]{{1,3}}) series each issue {Range} on ({VoyageClock.Pattern})$")]
    [StepForm(
        "40 series each issue 1/26 to 5/26 on 1 March",
        "Issues them in one delivery. The series are coastal, and are called Station 1, Station 2 and so on."
    )]
    public void IssueInManySeries(int count, string numbers, string time)
    {
        clock.AdvanceTo(time);
        var specs =
            from station in Enumerable.Range(1, count)
            from name in issueLog.Read(numbers, issueLog.Named($"Station {station}"))
            select new MessageSpec(name, clock.Now);
        ship.IssueTogether(specs, missed: false);
    }

    [StepDefinition("^what follows is more than real traffic needs$")]
    [StepForm(
        "what follows is more than real traffic needs",
        "The PS sets no capacity, so from here on a broken \"must\" only gives `warned`."
    )]
    public void PassRealTraffic() => run.OnlyWarnsFrom = run.Step;
}

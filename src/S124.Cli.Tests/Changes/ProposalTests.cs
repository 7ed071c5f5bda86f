using System.Xml.Linq;
using S124.Results;

namespace S124.Cli.Tests.Changes;

[Parallelizable(ParallelScope.All)]
internal sealed class ProposalTests
{
    private const string NotTheStandard = "are not the standard";
    private const string Header = "id\tlevel\tclause\trole\tsummary\n";

    private const string EndsAfter90Days = """
        Feature: Old warnings
          @id:ends-after-90-days
          Scenario: A warning ends by itself
            Given NAVAREA I issues 41/26 on 1 March
            When it is 1 June
            Then 41/26 is no longer in force
        """;

    [Test]
    public void The_folder_of_init_changes_no_outcome_and_its_run_is_marked_on_every_page()
    {
        using var scratch = new ScratchFolder();
        Tool.Run("init", "proposal", "--out", scratch.Path);
        const string Tags = "@req:8.1.4 and not @signed";

        Tool.Run("run", "--tags", Tags, "--out", scratch["plain"]);
        var ran = Tool.Run("run", "--tags", Tags, "--proposal", scratch["proposal"], "--out", scratch["out"]);

        Assert.That(Outcomes(scratch["out"]), Has.Count.GreaterThan(5).And.EqualTo(Outcomes(scratch["plain"])));
        string[] pages = ["out/index.html", "out/summary.md", "out/junit.xml"];
        Assert.That(
            pages.Select(page => File.ReadAllText(scratch[page])).Append(ran.Output),
            Is.All.Contain(NotTheStandard)
        );
    }

    [Test]
    public void A_run_under_a_proposal_cannot_be_declared_or_be_a_baseline()
    {
        using var scratch = new ScratchFolder();
        var proposal = scratch.Write("one.feature", EndsAfter90Days);
        string[] run = ["run", "--tags", "@id:new-dataset", "--out", scratch["out"]];
        Tool.Run([.. run, "--proposal", proposal]);
        var results = scratch.Write("kept.json", File.ReadAllBytes(scratch["out/results.json"]));

        Ran[] refused =
        [
            Tool.Run("declare", results, "--profile", "lifecycle", "--vendor", "Acme", "--out", scratch["declared"]),
            Tool.Run([.. run, "--baseline", results]),
            Tool.Run([.. run, "--proposal", proposal, "--baseline", scratch["base.txt"], "--update-baseline"]),
            Tool.Run([.. run, "--proposal", proposal, "--require", "lifecycle"]),
        ];

        Assert.That(
            refused.Where(ran => ran.ExitCode == 0 || !$"{ran}".Contains("proposal", StringComparison.Ordinal)),
            Is.Empty
        );
    }

    [Test]
    public void What_a_scenario_states_stands_above_the_judge_and_the_rule_that_stays_is_named()
    {
        using var scratch = new ScratchFolder();
        var proposal = scratch.Write("one.feature", EndsAfter90Days);
        string[] run = ["run", "--proposal", proposal, "--tags", "@id:ends-after-90-days", "--out", scratch["out"]];

        var impact = Tool.Run("impact", "--proposal", proposal);

        Assert.That(Tool.Run(run).ExitCode, Is.EqualTo(1));
        Assert.That(Tool.Run([.. run, "--fault", "purges-after-42-days"]).ExitCode, Is.Zero);
        Assert.That(
            impact.Output,
            Does.Contain("Contradictions with rules that stay: 1").And.Contain("in-force-until-ended")
        );
    }

    [TestCase("must", 1, Outcome.Failed)]
    [TestCase("may", 0, Outcome.Open)]
    public void A_level_changes_the_outcome_of_a_breach(string level, int exitCode, Outcome outcome)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("p/requirements.tsv", $"{Header}missing-indicated\t{level}\n");

        var ran = Run(scratch, "@id:old-warnings-missing", "--fault", "reports-nothing-missing");

        Assert.That(ran.ExitCode, Is.EqualTo(exitCode), $"{ran}");
        Assert.That(Outcomes(scratch["out"]).Values, Is.All.EqualTo(outcome));
    }

    [TestCase("new-for = 12 hours", "@id:proposed-new-for")]
    public void A_figure_fails_a_product_that_keeps_to_the_old_one(string line, string tags)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("p/figures.txt", line);

        var ran = Run(scratch, tags);

        Assert.That(ran.ExitCode, Is.EqualTo(1), $"{ran}");
    }

    [Test]
    public void Files_are_validated_by_the_figures_of_the_proposal()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("p/figures.txt", "dataset-size = 1 KB");
        const string File = "testdata/reader/124XX00LEAST.GML";

        var ran = Tool.Run("validate", File, "--proposal", scratch["p"]);

        Assert.That(Tool.Run("validate", File).Output, Does.Not.Contain("S124_Dev0101"));
        Assert.That(ran.Output, Does.Contain("S124_Dev0101"));
        Assert.That(ran.Error, Does.Contain(NotTheStandard));
    }

    [Test]
    public void A_new_attribute_is_sent_to_products()
    {
        using var scratch = new ScratchFolder();
        var catalogue = XDocument.Load(Repository.Shared("iho/catalogues/124_FC_2.0.0.xml"));
        var definition = catalogue
            .Descendants()
            .First(element => element.Name.LocalName == "code" && element.Value == "intService")
            .Parent!;
        var binding = catalogue
            .Descendants()
            .Single(element => (string?)element.Attribute("ref") == "intService")
            .Parent!;
        definition.AddAfterSelf(
            XElement.Parse($"{definition}".Replace("intService", "isUrgent", StringComparison.Ordinal))
        );
        binding.AddAfterSelf(XElement.Parse($"{binding}".Replace("intService", "isUrgent", StringComparison.Ordinal)));
        scratch.Write("p/catalogue.xml", $"{catalogue}");

        Run(scratch, "@generated");

        var results = ResultsJson.Read(scratch["out/results.json"]);
        Assert.That(
            results.Scenarios.Select(result => result.Role).Distinct(),
            Is.SupersetOf(["receiver", "validator"])
        );
        Assert.That(
            results.Datasets.Values.Select(file => System.Text.Encoding.UTF8.GetString(file.ToBytes())),
            Has.Some.Contain("<isUrgent>")
        );
    }

    [TestCase("figures.txt", "# A comment.\nnew-for = soon", "figures.txt:2")]
    [TestCase("figures.txt", "old-for = 2 hours", "figures.txt:1")]
    [TestCase("decisions.txt", "\n\nwhy = not", "decisions.txt:3")]
    [TestCase("withdrawn.txt", "new-dataset\nno-such", "withdrawn.txt:2: there is no scenario 'no-such'")]
    [TestCase("requirements.tsv", $"{Header}missing-indicated\tperhaps", "requirements.tsv:2")]
    [TestCase("a.feature", "Feature: A\nScenario: B\nGiven the ship sinks", "a.feature:3")]
    [TestCase("figure.txt", "new-for = 2 hours", "figure.txt: this is no part of a proposal")]
    public void An_error_names_the_file_line_and_cause(string file, string text, string message)
    {
        using var scratch = new ScratchFolder();
        scratch.Write($"p/{file}", text);

        var ran = Tool.Run("impact", "--proposal", scratch["p"]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain(message));
    }

    [TestCase("bulletin-as-of", "@req:bulletin-as-of", "Reference", "Goes by the number", "Deletes after a year")]
    [TestCase("old-warnings", "@req:deleted-after-a-year", "Reference", "Goes by the number")]
    [TestCase("mrn-decides", "@req:mrn-decides", "Goes by the number")]
    public void A_plugfest_shows_whom_an_example_affects(string example, string tags, params string[] affected)
    {
        using var scratch = new ScratchFolder();

        var ran = Tool.Run(
            "plugfest",
            "examples/proposals/plugfest.json",
            "--proposal",
            $"examples/proposals/{example}",
            "--tags",
            tags,
            "--out",
            scratch.Path
        );

        var failing = ran
            .Output.Split('\n')
            .Where(line => line.TrimEnd().EndsWith("failed.", StringComparison.Ordinal));
        Assert.That(failing.Select(line => line.Split(':')[0]), Is.EquivalentTo(affected), $"{ran}");
        Assert.That(File.ReadAllText(scratch["index.html"]), Does.Contain(NotTheStandard));
    }

    [Test]
    [Category("Slow")]
    public void Stored_results_are_judged_again_by_a_decision()
    {
        using var scratch = new ScratchFolder();
        Tool.Run(
            "run",
            "--variant",
            "identifiers-disagree=number",
            "--tags",
            "@id:open-identifiers-disagree",
            "--out",
            scratch["acme"]
        );

        var ran = Tool.Run(
            "impact",
            "--proposal",
            "examples/proposals/mrn-decides",
            "--results",
            scratch["acme/results.json"],
            "--format",
            "html"
        );

        Assert.That(ran.Output, Does.Contain("Products that would fail: 1 of 1").And.Contain("expectation flips: 1"));
    }

    private static Ran Run(ScratchFolder scratch, string tags, params string[] more) =>
        Tool.Run(["run", "--proposal", scratch["p"], "--tags", tags, "--out", scratch["out"], .. more]);

    private static Dictionary<string, Outcome> Outcomes(string folder) =>
        ResultsJson
            .Read(Path.Combine(folder, "results.json"))
            .Scenarios.ToDictionary(result => result.Id, result => result.Outcome);
}

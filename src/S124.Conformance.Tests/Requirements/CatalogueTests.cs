using System.Globalization;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Core.Requirements;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Conformance.Tests.Requirements;

public sealed partial class CatalogueTests
{
    private const string Header = "id\tclause\tlevel\trole\tsummary\n";

    private static readonly IReadOnlyList<RequirementEntry> All = RequirementCatalogue.BuiltIn;

    [Test]
    public void Each_must_shall_and_should_of_a_clause_has_a_row_or_a_stated_reason()
    {
        var clause = "";
        var found = new List<string>();
        foreach (
            var line in File.ReadLines(Repository.Shared("standards/s124-edition-2.0.0.txt"))
                .SkipWhile(line => line != "1 Overview")
        )
        {
            clause = Heading().Match(line) is { Success: true } heading ? heading.Groups["clause"].Value : clause;
            found.AddRange(Word().Matches(line).Select(word => $"{clause} {LevelOf(word.Value)}"));
        }

        var excused = File.ReadLines(Repository.Path("src/S124.Conformance.Tests/Requirements/uncounted.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Where(row => row[3].Length > 0)
            .SelectMany(row =>
                Enumerable.Repeat($"{row[0]} {row[1]}", int.Parse(row[2], CultureInfo.InvariantCulture))
            );
        var catalogued = All.Where(entry => entry.Word is not null)
            .Select(entry => $"{entry.Clause} {(entry.Level == Level.Must ? "must" : "should")}");
        Assert.That(found, Has.Count.GreaterThan(150));
        Assert.That(catalogued.Concat(excused), Is.EquivalentTo(found));
    }

    [Test]
    public void Each_tag_resolves() =>
        Assert.That(
            BuiltInSuite.BuiltIn.SelectMany(scenario => scenario.Requirements).Distinct().Where(tag => !Resolves(tag)),
            Is.Empty
        );

    [TestCase("9.3", true)]
    [TestCase("heights-in-metres", true)]
    [TestCase("DCEG-3.19.2", true)]
    [TestCase("9.30", false)]
    [TestCase("S-1000-7", false)]
    public void A_tag_resolves_only_to_what_exists(string tag, bool resolves) =>
        Assert.That(Resolves(tag), Is.EqualTo(resolves));

    [Test]
    public void Each_rule_and_check_that_is_named_exists()
    {
        const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        var rules = typeof(Rule)
            .Assembly.GetTypes()
            .Where(type => !type.ContainsGenericParameters)
            .SelectMany(type => type.GetFields(Static))
            .Where(member => member.FieldType == typeof(Rule))
            .Select(member => ((Rule)member.GetValue(null)!).Id)
            .Concat(
                OpenQuestion
                    .All.Where(question => question.Readings.Any(reading => reading.Warned))
                    .Select(question => $"open/{question.Id}")
            );

        Assert.That(All.SelectMany(entry => entry.Rules).Except(rules), Is.Empty);
        Assert.That(All.SelectMany(entry => entry.Checks).Except(CheckList.All.Select(check => check.Id)), Is.Empty);
    }

    [Test]
    [Category("Slow")]
    public void Each_requirement_is_judged_by_a_scenario_or_is_manual_and_never_both()
    {
        var results = TestRun.Reference.Results;
        var coverage = Coverage.Of(
            results with
            {
                Scenarios =
                [
                    .. results.Scenarios.Where(result => !result.Provisional || result.Profiles.Contains("s98")),
                ],
            }
        );
        var musts = All.Where(entry => entry.Level == Level.Must).ToList();

        Assert.That(
            All.Where(entry => (coverage.For(entry).Count > 0) == (entry.Manual is not null)).Select(entry => entry.Id),
            Is.Empty
        );
        Assert.That(musts.Count(entry => coverage.For(entry).Count > 0), Is.AtLeast(0.9 * musts.Count));
    }

    [Test]
    [Category("Slow")]
    public void Only_the_producer_waits_for_answers()
    {
        Assert.That(All.Where(entry => entry.IsAskedIn("lifecycle")), Is.Empty);
        Assert.That(
            TestRun
                .Reference.Results.Verdicts.Where(verdict => verdict.Unanswered is not null)
                .Select(verdict => (verdict.Profile, verdict.Verdict)),
            Is.EqualTo([("producer", Verdict.Partial)])
        );
    }

    [Test]
    public void A_tag_or_a_skip_covers_nothing()
    {
        var results = TestRun.Of(
            new Receivers.ChangedReceiver { Capabilities = ["clock"] },
            TestRun.Lifecycle.Where(scenario => scenario.Requirements.Contains("9.2.2"))
        );

        Assert.That(
            results.Scenarios.SelectMany(scenario => scenario.Assertions).Select(assertion => assertion.Rule),
            Does.Contain("reports-missing")
        );
        Assert.That(Coverage.Of(results).For(All.Single(entry => entry.Id == "missing-indicated")), Is.Empty);
    }

    [Test]
    public void A_table_is_read_as_a_spreadsheet_saves_it()
    {
        var entry = Parse(
                "\uFEFFSummary\tID\tclause\tlevel\trole\tremark\r\n\r\n\"Say \"\"no\"\".\"\ta\t9.3\tShall\treceiver\r\n"
            )
            .Single();

        Assert.That(entry.Id, Is.EqualTo("a"));
        Assert.That(entry.Clause, Is.EqualTo("9.3"));
        Assert.That(entry.Level, Is.EqualTo(Level.Must));
        Assert.That(entry.Summary, Is.EqualTo("Say \"no\"."));
        Assert.That(entry.Manual, Is.Null);
    }

    [TestCase(";", "latin1")]
    [TestCase(",", "utf-8")]
    [TestCase("\t", "utf-16")]
    public void A_table_may_have_a_title_another_delimiter_or_encoding_and_a_cell_of_two_lines(
        string delimiter,
        string encoding
    )
    {
        var text = $"Our proposal\n\n{Header}a\t9.3\tmust\treceiver\t\"In the Øresund\nand beyond.\"\n".Replace(
            "\t",
            delimiter,
            StringComparison.Ordinal
        );
        var saved = Encoding.GetEncoding(encoding);

        Assert.That(
            RequirementCatalogue.Parse("t.csv", [.. saved.GetPreamble(), .. saved.GetBytes(text)]).Single().Summary,
            Is.EqualTo("In the Øresund\nand beyond.")
        );
    }

    [Test]
    public void A_copy_of_our_own_table_reads_as_it_does() =>
        Assert.That(Parse(RequirementCatalogue.Text), Is.EqualTo(All).UsingPropertiesComparer());

    [TestCase("", "t.tsv: no line has the columns")]
    [TestCase("id\t" + Header, "t.tsv:1: the header has to name the column 'id' once")]
    [TestCase(Header, "no requirement")]
    [TestCase(Header + "a\t1\tmay\treceiver\tx", "t.tsv:2: the level")]
    [TestCase(Header + "a\t1\tmust\tship\tx", "t.tsv:2: the role")]
    [TestCase(Header + "\na\t1\tmust\treceiver", "t.tsv:3: the summary")]
    [TestCase(Header + "a\t1\tmust\treceiver\tx\ty", "t.tsv:2: the row has more cells")]
    [TestCase(Header + "a\t1\tmust\treceiver\tx\na\t2\tmust\treceiver\ty", "t.tsv:3: the id 'a'")]
    public void A_wrong_table_is_refused_with_its_line(string text, string message) =>
        Assert.That(() => Parse(text), Throws.TypeOf<InvalidDataException>().With.Message.Contains(message));

    private static string LevelOf(string word) =>
        word.Equals("should", StringComparison.OrdinalIgnoreCase) ? "should" : "must";

    private static IReadOnlyList<RequirementEntry> Parse(string text) =>
        RequirementCatalogue.Parse("t.tsv", Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Whether the value of a <c>@req:</c> tag is a requirement's id, a clause that has one, or a place in another
    /// document.
    /// </summary>
    private static bool Resolves(string tag) =>
        All.Any(entry => entry.Id == tag || entry.Clause.Replace(' ', '-') == tag)
        || SuiteFiles
            .ReadTable("tables/Requirements/documents.tsv")
            .Any(document =>
                tag.StartsWith(document["tag"], StringComparison.OrdinalIgnoreCase)
                && tag[document["tag"].Length..] is [] or ['-' or ':', ..]
            );

    [GeneratedRegex(@"^(?:(?<clause>\d{1,2}(?:\.\d+)*) [A-Z][A-Za-z0-9]|(?<clause>Appendix [A-G]) - )[^\t]*$")]
    private static partial Regex Heading();

    [GeneratedRegex(@"\b(?:must|shall|should)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Word();
}

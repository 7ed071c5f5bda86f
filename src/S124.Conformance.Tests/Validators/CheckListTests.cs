using System.Text;
using S124.Checks;
using S124.Conformance.Roles.Validators;

namespace S124.Conformance.Tests.Validators;

internal sealed class CheckListTests
{
    [Test]
    public void The_table_of_rows_is_that_of_the_published_lists()
    {
        var s124 = Rows("S-158_124_0.3.0.tsv").Select(row => (row[0], (string?)null, row[2].ToLowerInvariant()));
        var s100 = Rows("S-158_100_1.0.0.tsv")
            .Select(row =>
                (
                    row[1],
                    (string?)row[0],
                    row[2] switch
                    {
                        "C" => "critical",
                        "E" => "error",
                        _ => "warning",
                    }
                )
            );

        Assert.That(
            PublishedRow.All.Select(row => (row.Id, row.Alias, row.Severity.Name)),
            Is.EqualTo(s124.Concat(s100))
        );

        static IEnumerable<string[]> Rows(string name) =>
            File.ReadLines(Repository.Shared($"iho/checks/{name}")).Skip(1).Select(line => line.Split('\t'));
    }

    [Test]
    public void Every_row_is_either_implemented_or_not_applicable()
    {
        var excused = CheckList.NotApplicable.SelectMany(group => group.Expand()).Select(row => row.Id).ToList();
        var implemented = CheckList
            .All.SelectMany(check =>
                check.Also.Prepend(check.Id).Where(id => id != check.Id || PublishedRow.Find(id) is not null)
            )
            .Distinct();

        Assert.That(
            implemented.Concat(excused).Order(StringComparer.Ordinal),
            Is.EqualTo(PublishedRow.All.Select(row => row.Id).Order(StringComparer.Ordinal))
        );
    }

    [Test]
    public void Every_inspector_is_listed_once()
    {
        object[] listed =
        [
            .. Inspectors.OfInput,
            .. Inspectors.OfExchangeSet,
            .. Inspectors.OfAllExchangeSets,
            .. Inspectors.OfDataset,
            .. Inspectors.OfDraft2019Dataset,
            .. Inspectors.OfSeries,
            .. Inspectors.OfInForceList,
        ];
        var declared = typeof(Inspectors)
            .Assembly.GetTypes()
            .Where(type => type.GetInterface(typeof(IInspector<>).Name) is not null);

        Assert.That(listed.Select(inspector => inspector.GetType()), Is.EquivalentTo(declared));
    }

    [Test]
    public void Every_check_of_the_2019_draft_is_mapped_or_withdrawn()
    {
        Assert.That(Draft2019Check.All.Select(draft => draft.Number), Is.EqualTo(Enumerable.Range(100, 29)));
        Assert.That(
            Draft2019Check.All.Where(draft =>
                draft.Row is null ? draft.Remark is null : CheckList.Find(draft.Id).Count == 0
            ),
            Is.Empty
        );
    }

    [TestCase("2019-124", "S124_Dev0125")]
    [TestCase("2019-126", "S124_Dev0127")]
    [TestCase("2019-128", "S124_Dev0129")]
    [TestCase("s124_dev0120", "S124_Dev120")]
    [TestCase("S100_Dev0575", "100_0175")]
    [TestCase("expires-late", "S124_Dev0136")]
    [TestCase("100_0178", "100_0010")]
    public void A_check_is_found_by_its_alias(string alias, string id) =>
        Assert.That(CheckList.Find(alias).Single().Id, Is.EqualTo(id));

    [TestCase("S124_Dev0136", "warning", Description = "Both say so")]
    [TestCase("S124_Dev0101", "error", Description = "The lists say warning, and PS 9.6 says must")]
    [TestCase("S124_Dev0103", "critical", Description = "100_0004 is critical")]
    public void The_highest_severity_rules(string id, string severity) =>
        Assert.That(CheckList.Find(id).Single().Severity.Name, Is.EqualTo(severity));

    [Test]
    public void The_page_of_checks_is_current()
    {
        var page = new StringBuilder(
            """
            # Checks

            What [`s124 validate`](validator.md) checks. `s124 explain ID` prints a check with an example, and takes any of its aliases.
            A check's severity is the highest of the PS's and those of the published rows that it covers. One fault gives one finding, so a check may cover several rows.
            PS is the S-124 Product Specification, Edition 2.0.0. This page is generated from the code.

            """.ReplaceLineEndings("\n")
        );
        foreach (
            var area in CheckList
                .All.GroupBy(check => CheckCase.All.First(pair => pair.CheckId == check.Id).Area)
                .OrderBy(area => area.Key, StringComparer.Ordinal)
        )
        {
            Table(
                page,
                $"{char.ToUpperInvariant(area.Key[0])}{area.Key[1..].Replace('-', ' ')}",
                ["check", "severity", "clause", "what it requires", "aliases"],
                area.Select(check =>
                    new[]
                    {
                        Example(check),
                        check.Severity.Name,
                        check.Clause,
                        Prose($"{check.Requires} {check.Note}".TrimEnd()),
                        string.Join(", ", CheckList.AliasesOf(check).Select(alias => $"`{alias}`")),
                    }
                )
            );
        }

        AppendRows(page);
        AppendDraftChecks(page);

        Repository.AssertGenerated("docs/checks.md", page.ToString());
    }

    private static void AppendRows(StringBuilder page)
    {
        Table(
            page,
            "Rows of S-158:124 0.3.0 and S-158:100 1.0.0 that are implemented",
            ["row", "published class", "reported as"],
            PublishedRow
                .All.Where(row => CheckList.Find(row.Id).Count > 0)
                .Select(row =>
                    new[]
                    {
                        row.Id,
                        row.Severity.Name,
                        string.Join(", ", CheckList.Find(row.Id).Select(check => $"`{check.Id}`")),
                    }
                )
        );
        Table(
            page,
            "Rows that are not applicable",
            ["rows", "why"],
            CheckList
                .NotApplicable.OrderBy(group => group.Rows[0], StringComparer.Ordinal)
                .Select(group => new[] { string.Join(", ", group.Expand().Select(row => row.Id)), Prose(group.Reason) })
        );
    }

    private static void AppendDraftChecks(StringBuilder page)
    {
        Table(
            page,
            "Checks of the 2019 draft, matched by content",
            ["draft", "row today", "reported as", "remark"],
            Draft2019Check.All.Select(draft =>
                new[]
                {
                    draft.Id,
                    draft.Row ?? "none",
                    string.Join(", ", CheckList.Find(draft.Id).Select(check => $"`{check.Id}`")),
                    draft.Remark ?? "",
                }
            )
        );
    }

    private static string Example(Check check)
    {
        var plainest = CheckCase.All.Where(pair => pair.CheckId == check.Id).MinBy(pair => pair.Name.Length)!;
        return $"[`{check.Id}`](../{plainest.Folder})";
    }

    private static string Prose(string text) => text.Replace("|", @"\|").Replace("<", "&lt;");

    private static void Table(StringBuilder page, string heading, string[] columns, IEnumerable<string[]> rows)
    {
        page.Append(
            $"\n## {heading}\n\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}\n"
        );
        page.AppendJoin("", rows.Select(row => $"| {string.Join(" | ", row)} |\n"));
    }
}

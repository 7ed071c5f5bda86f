using System.Text;
using S124.Checks;
using S124.Conformance.Roles.Validators;

namespace S124.Conformance.Tests.Validators;

/// <summary>Writes <c>features/validator</c> from the cases, so that no case is left out of the suite.</summary>
internal sealed class ValidatorFeatureTests
{
    private static IEnumerable<string> Areas => CheckCase.All.Select(pair => pair.Area).Distinct();

    [TestCaseSource(nameof(Areas))]
    public void TheFeatureHasEveryCaseOfItsArea(string area)
    {
        var text = new StringBuilder(
            $"# Generated from testdata/checks/{area}.\n@validator{(area == "draft" ? " @edition:2019-draft" : "")}\n"
        );
        text.Append($"Feature: A validator's checks of {area.Replace('-', ' ')}\n");
        text.Append("  Each case has files with one fault, and a near miss that is valid.\n");
        text.Append(
            "  A fault is caught when the validator reports something that it does not report on the near miss.\n"
        );
        foreach (
            var outline in CheckCase
                .All.Where(pair => pair.Area == area)
                .GroupBy(pair => string.Concat(pair.Roots.Select(root => $"the validator trusts \"{root}\"\n")))
                .OrderBy(group => group.Key, StringComparer.Ordinal)
        )
        {
            var suffix = string.Concat(
                outline.First().Roots.Select(root => $"-trusting-{Path.GetFileNameWithoutExtension(root)}")
            );
            text.Append($"\n  @id:validator-{area}{suffix}\n  Scenario Outline: <fault>\n");
            text.AppendJoin(
                "",
                outline.Key.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(step => $"    Given {step}\n")
            );
            text.Append(
                $"    When the validator is given the valid \"testdata/checks/{area}/<key>/passes\"\n    Then it reports no error\n"
            );
            text.Append(
                $"    When the validator is given the faulty \"testdata/checks/{area}/<key>/fails\"\n    Then it <level> notice the breach of <check>\n"
            );
            foreach (var examples in outline.GroupBy(Tags).OrderBy(group => group.Key, StringComparer.Ordinal))
            {
                text.Append($"\n    {examples.Key}\n    Examples:\n");
                Table(
                    text,
                    [
                        ["key", "check", "level", "fault"],
                        .. examples.Select(pair =>
                            new[] { pair.Name, pair.CheckId, IsMust(pair) ? "must" : "should", Cell(pair.Fault) }
                        ),
                    ]
                );
            }
        }

        Repository.AssertGenerated($"features/validator/{area}.feature", text.ToString());
    }

    private static bool IsMust(CheckCase pair) =>
        pair.Doubt is null
        && pair.Validate(pair.Failing)
            .Exists(finding => finding.Check == pair.Check && finding.Severity > Severity.Warning);

    private static string Tags(CheckCase pair)
    {
        if (pair.WeatherClause is { } clause)
        {
            return $"@s412 @req:{clause.Replace(' ', '-')}{(pair.Doubt is null ? "" : " @should")}";
        }

        var files = pair.Failing.Concat(pair.Passing).ToList();
        var needs =
            files.Exists(file =>
                !file.Path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase) || file.Path.Contains('/')
            )
                ? " @needs:exchange-set"
            : pair.Failing.Count > 1 || pair.Passing.Count > 1 ? " @needs:series"
            : "";
        return $"@req:{Core.Clause.Of(pair.Check).Tag}{needs}{(needs.Length > 0 && !IsMust(pair) ? " @should" : "")}";
    }

    private static string Cell(string text) => text.Replace(@"\", @"\\").Replace("|", @"\|");

    private static void Table(StringBuilder text, List<string[]> rows)
    {
        foreach (var row in rows)
        {
            text.Append(
                $"      | {string.Join(" | ", row.Select((cell, column) => cell.PadRight(rows.Max(each => each[column].Length))))} |\n"
            );
        }
    }
}

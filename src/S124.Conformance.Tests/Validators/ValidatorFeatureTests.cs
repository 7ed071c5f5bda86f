using System.Text;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Roles.Validators;
using S124.Results;

namespace S124.Conformance.Tests.Validators;

/// <summary>
/// Writes <c>features/validator</c> from what the cases state, so that no case is left out of the suite. It runs no
/// validator.
/// </summary>
internal sealed class ValidatorFeatureTests
{
    private static IEnumerable<string> Areas => CheckCase.All.Select(pair => pair.Area).Distinct();

    [TestCaseSource(nameof(Areas))]
    public void The_feature_has_every_case_of_its_area(string area)
    {
        var edition = area == "draft" ? " @edition:2019-draft" : "";
        var text = new StringBuilder($"# Generated from testdata/checks/{area}.\n@validator{edition}\n");
        text.Append($"Feature: A validator's checks of {area.Replace('-', ' ')}\n");
        text.Append("  Each case has files with one fault, and a near miss that is valid.\n");
        text.Append(
            "  A fault is caught when the validator reports something that it does not report on the near miss.\n"
        );

        var byRoots = CheckCase.All.Where(pair => pair.Area == area).GroupBy(pair => string.Join('\n', pair.Roots));
        foreach (var cases in byRoots.OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            AppendOutline(text, area, [.. cases]);
        }

        Repository.AssertGenerated($"features/validator/{area}.feature", text.ToString());
    }

    /// <param name="cases">Cases that trust the same roots.</param>
    private static void AppendOutline(StringBuilder text, string area, List<CheckCase> cases)
    {
        var roots = cases[0].Roots;
        var suffix = string.Concat(roots.Select(root => $"-trusting-{Path.GetFileNameWithoutExtension(root)}"));
        text.Append($"\n  @id:validator-{area}{suffix}\n  Scenario Outline: <fault>\n");
        text.AppendJoin("", roots.Select(root => $"    Given the validator trusts \"{root}\"\n"));
        text.Append($"    When the validator is given the valid \"testdata/checks/{area}/<key>/passes\"\n");
        text.Append("    Then it reports no error\n");
        text.Append($"    When the validator is given the faulty \"testdata/checks/{area}/<key>/fails\"\n");
        text.Append("    Then it <level> notice the breach of <check>\n");
        foreach (var examples in cases.GroupBy(Tags).OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            text.Append($"\n    {examples.Key}\n    Examples:\n");
            AppendTable(
                text,
                [
                    ["key", "check", "level", "fault"],
                    .. examples.Select(Row),
                ]
            );
        }
    }

    private static string[] Row(CheckCase pair) =>
        [pair.Name, pair.CheckId, pair.Level == Level.Must ? "must" : "should", Cell(pair.Fault)];

    private static string Tags(CheckCase pair)
    {
        if (pair.WeatherClause is { } clause)
        {
            var tags = $"@s412 {RequirementTag(Clause.Parse(clause))}";
            return pair.Doubt is null ? tags : $"{tags} @should";
        }

        var requirement = RequirementTag(Clause.Of(pair.Check));
        if (pair.Area == "s128")
        {
            return $"{requirement} @profile:s128-validator @provisional @needs:{Capability.ReadsS128}";
        }

        if (NeededCapability(pair) is not { } capability)
        {
            return requirement;
        }

        var should = pair.Level == Level.Should ? " @should" : "";
        return $"{requirement} @needs:{capability}{should}";
    }

    private static string RequirementTag(Clause clause) => $"@req:{clause.Tag}";

    private static Capability? NeededCapability(CheckCase pair)
    {
        var paths = pair.Failing.Concat(pair.Passing).Select(file => file.Path);
        if (paths.Any(path => path.Contains('/') || !path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase)))
        {
            return Capability.ExchangeSet;
        }

        return pair.Failing.Count > 1 || pair.Passing.Count > 1 ? Capability.Series : null;
    }

    private static string Cell(string text) => text.Replace(@"\", @"\\").Replace("|", @"\|");

    private static void AppendTable(StringBuilder text, List<string[]> rows)
    {
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        foreach (var row in rows)
        {
            var cells = row.Select((cell, column) => cell.PadRight(widths[column]));
            text.Append($"      | {string.Join(" | ", cells)} |\n");
        }
    }
}

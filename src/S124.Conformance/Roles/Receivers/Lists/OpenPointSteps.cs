using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>Accepts each reading of an open question, and records the one that the receiver takes.</summary>
[Binding]
[StepHeading(StepHeading.Receivers)]
internal sealed class OpenPointSteps(ScenarioRun run, IssueLog coordinators, ListCheck check)
{
    private static readonly Dictionary<string, Func<ListedWarnings, WarningId, bool>> Claims = new()
    {
        ["in force"] = (listing, id) => listing.IsInForce(id),
        ["not in force"] = (listing, id) => !listing.IsInForce(id),
        ["missing"] = (listing, id) => listing.IsMissing(id),
        ["not missing"] = (listing, id) => !listing.IsMissing(id),
    };

    [StepDefinition(@"^one reading of ""([^""]+)"" holds:$")]
    [StepForm(
        "one reading of \"cancellation-instant\" holds:",
        "A table with the column `reading` and any of `in force`, `not in force`, `missing` and `not missing`. "
            + "The outcome is open where the list fits a row, and failed where it fits none."
    )]
    public void OneReadingHolds(string id, Table table)
    {
        Columns.Check(table, required: ["reading"], optional: [.. Claims.Keys]);
        var question = OpenQuestion.Named(id);
        var decided = run.Settings.Decisions.Consult(id);
        var all = table.Rows.Select(row => new Row(question.Find(row["reading"]), [.. ClaimsOf(row)])).ToList();
        var rows = all.Exists(row => row.Reading.Name == decided)
            ? all.FindAll(row => row.Reading.Name == decided)
            : all;
        List<WarningId> ids = [.. all.SelectMany(row => row.Claims).Select(claim => claim.Id).Distinct()];
        var aboutMissing = table.Header.Any(column => column.EndsWith("missing", StringComparison.Ordinal));
        var rule = new Rule(
            $"open/{id}",
            question.ChiefClause,
            aboutMissing ? Level.Should : Level.Must,
            question.Question
        );
        var expected = string.Join("; or ", rows);

        var listing = check.Listing;
        if (
            (
                aboutMissing && !run.Adapter.Declares(Capability.Missing) ? Capability.Missing
                : ids.TrueForAll(listing.CanTell) ? null
                : Capability.ScopeInIds
            ) is
            { } lacking
        )
        {
            run.Skip(rule with { Level = Level.Should }, expected, lacking);
            return;
        }

        check.Claim(aboutMissing ? [] : ids);
        var actual = string.Join(
            ", ",
            ids.Select(one =>
                aboutMissing
                    ? $"{one} is {(listing.IsMissing(one) ? "" : "not ")}reported missing"
                    : listing.Describe(one)
            )
        );
        if (rows.Find(row => row.Claims.All(claim => Claims[claim.Column](listing, claim.Id))) is { } taken)
        {
            run.RecordReading(
                rule,
                id,
                taken.Reading.Name,
                rows != all ? Outcome.Passed
                    : taken.Reading.Warned ? Outcome.Warned
                    : Outcome.Open,
                expected,
                actual
            );
        }
        else
        {
            var harm =
                Breaks("in force") ? Harm.LiveWarningHidden
                : Breaks("not in force") ? Harm.DeadWarningShown
                : Harm.Other;
            run.Judge(rule, holds: false, expected, actual, harm);
        }

        bool Breaks(string column) =>
            ids.Exists(one =>
                rows.TrueForAll(row => row.Claims.Contains((column, one))) && !Claims[column](listing, one)
            );
    }

    private IEnumerable<(string Column, WarningId Id)> ClaimsOf(DataTableRow row) =>
        from column in Claims.Keys
        let names = row.Cell(column)
        where names is not null
        from name in coordinators.Read(names)
        select (column, coordinators.IdOf(name));

    private sealed record Row(Reading Reading, IReadOnlyList<(string Column, WarningId Id)> Claims)
    {
        public override string ToString() =>
            $"{Reading.Name}: {string.Join(", ", Claims.Select(claim => $"{claim.Id} {claim.Column}"))}";
    }
}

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
internal sealed class OpenPointSteps(ScenarioRun run, IssueLog issueLog, ListCheck listCheck)
{
    private static readonly Dictionary<string, Func<ListedWarnings, WarningId, bool>> ColumnTests = new()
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
        Columns.Check(table, required: ["reading"], optional: [.. ColumnTests.Keys]);
        var question = OpenQuestion.Named(id);
        var decided = run.Settings.Decisions.Consult(id);
        var allRows = table.Rows.Select(row => new Row(question.Find(row["reading"]), [.. ClaimsOf(row)])).ToList();
        var isDecided = allRows.Exists(row => row.Reading.Name == decided);
        var accepted = isDecided ? allRows.FindAll(row => row.Reading.Name == decided) : allRows;
        List<WarningId> ids = [.. allRows.SelectMany(row => row.Claims).Select(claim => claim.Id).Distinct()];
        var aboutMissing = table.Header.Any(column => column.EndsWith("missing", StringComparison.Ordinal));
        var level = aboutMissing ? Level.Should : Level.Must;
        var rule = new Rule($"open/{id}", question.ChiefClause, level, question.Question);
        var expected = string.Join("; or ", accepted);

        var listing = listCheck.Listing;
        if (LackingCapability(aboutMissing, ids, listing) is { } lacking)
        {
            run.Skip(rule, expected, lacking);
            return;
        }

        listCheck.Claim(aboutMissing ? [] : ids);
        Func<WarningId, string> describe = aboutMissing ? one => DescribeMissing(one, listing) : listing.Describe;
        var actual = string.Join(", ", ids.Select(describe));
        if (accepted.Find(row => row.Fits(listing)) is { } taken)
        {
            run.RecordReading(rule, id, taken.Reading.Name, OutcomeOf(taken.Reading, isDecided), expected, actual);
        }
        else
        {
            run.Judge(rule, holds: false, expected, actual, HarmOf(accepted, ids, listing));
        }
    }

    private Capability? LackingCapability(bool aboutMissing, List<WarningId> ids, ListedWarnings listing)
    {
        if (aboutMissing && !run.Adapter.Declares(Capability.Missing))
        {
            return Capability.Missing;
        }

        return ids.TrueForAll(listing.CanTell) ? null : Capability.ScopeInIds;
    }

    private static string DescribeMissing(WarningId id, ListedWarnings listing) =>
        listing.IsMissing(id) ? $"{id} is reported missing" : $"{id} is not reported missing";

    private static Outcome OutcomeOf(Reading taken, bool isDecided)
    {
        if (isDecided)
        {
            return Outcome.Passed;
        }

        return taken.Warned ? Outcome.Warned : Outcome.Open;
    }

    /// <summary>
    /// The harm of a list that fits no row is known where the list breaks a claim that every row makes.
    /// </summary>
    private static Harm HarmOf(List<Row> rows, List<WarningId> ids, ListedWarnings listing)
    {
        if (BreaksCommonClaim("in force"))
        {
            return Harm.LiveWarningHidden;
        }

        return BreaksCommonClaim("not in force") ? Harm.DeadWarningShown : Harm.Other;

        bool BreaksCommonClaim(string column) =>
            ids.Exists(id =>
                rows.TrueForAll(row => row.Claims.Contains((column, id))) && !ColumnTests[column](listing, id)
            );
    }

    private IEnumerable<(string Column, WarningId Id)> ClaimsOf(DataTableRow row) =>
        from column in ColumnTests.Keys
        let names = row.Cell(column)
        where names is not null
        from name in issueLog.Read(names)
        select (column, issueLog.IdOf(name));

    private sealed record Row(Reading Reading, IReadOnlyList<(string Column, WarningId Id)> Claims)
    {
        public bool Fits(ListedWarnings listing) => Claims.All(claim => ColumnTests[claim.Column](listing, claim.Id));

        public override string ToString() =>
            $"{Reading.Name}: {string.Join(", ", Claims.Select(claim => $"{claim.Id} {claim.Column}"))}";
    }
}

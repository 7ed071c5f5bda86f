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
            + "The outcome is open where the list fits a row, warned where that reading can harm a ship, "
            + "and failed where it fits none."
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

        Func<WarningId, string> describe = aboutMissing ? one => DescribeMissing(one, listing) : listing.Describe;
        var actual = string.Join(", ", ids.Select(describe));
        if (accepted.Find(row => row.Fits(listing)) is { } taken)
        {
            // A reading does not excuse the effects of a file that the receiver says it has rejected.
            var isLeftToJudge = aboutMissing || (listCheck.History.HasRejections && !taken.Reading.Fails);
            listCheck.Claim(isLeftToJudge ? [] : ids);
            run.RecordReading(rule, id, taken.Reading.Name, expected, actual, isDecided, CircumstanceOf(ids));
        }
        else
        {
            listCheck.Claim(aboutMissing ? [] : ids);
            run.Judge(rule, holds: false, expected, actual, HarmOf(accepted, ids, listing));
        }
    }

    [StepDefinition($@"^the ship keeps ({WarningListParser.ListPattern}) in view, despite ""([^""]+)""$")]
    [StepForm(
        "the ship keeps 41/26 and 42/26 in view, despite \"early-replacement\"",
        "Should hold: at least one of them is in force. It names a combination of readings in docs/open-questions.md."
    )]
    public void KeepsInView(string names, string id)
    {
        var combination = ReadingCombination.Named(id);
        var clause = OpenQuestion.Named(combination.First.Question).ChiefClause;
        var ids = issueLog.Read(names).Select(issueLog.IdOf).ToList();
        var listing = listCheck.Listing;
        run.Judge(
            new Rule($"open/{id}", clause, Level.Should, combination.How),
            ids.Exists(listing.IsInForce),
            $"{string.Join(" or ", ids)} is in force",
            string.Join(", ", ids.Select(listing.Describe)),
            Harm.LiveWarningHidden
        );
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

    private string? CircumstanceOf(List<WarningId> ids)
    {
        var agencies = ids.Select(id => WarningSerial.Of(id).Agency).Distinct();
        if (agencies.Count() <= 1)
        {
            return ReadingRisk.WithinAnAgency;
        }

        // A fileless cancellation from the warning's own signer ends it, whatever agency the cancelling dataset is of.
        var isWithdrawn = listCheck.History.Withdrawals.Any(withdrawal => ids.Contains(withdrawal.Target));
        return isWithdrawn ? null : ReadingRisk.AcrossAgencies;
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

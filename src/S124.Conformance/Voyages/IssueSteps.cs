using Reqnroll;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>What the coordinators do.</summary>
[Binding]
[StepHeading(StepHeading.Receivers)]
internal sealed class IssueSteps(IssueLog issueLog, MessageSpecReader specReader, Ship ship, VoyageClock clock)
{
    private const string Missed = "(|, but the ship misses (?:it|them))";

    [StepDefinition("^these series:$")]
    [StepForm(
        "these series:",
        "Declares series in a table with the column `series` and any of `agency`, `name`, `nationality`, `scope` (local, coastal, sub-area, navarea) and `MRN` (yes, no, year last). "
            + "A series that is not declared takes its scope from its first word, and is otherwise coastal."
    )]
    public void Declare(Table table)
    {
        Columns.Check(table, required: ["series"], optional: ["agency", "name", "nationality", "scope", "MRN"]);
        foreach (var row in table.Rows)
        {
            var implied = Series.Implied(row["series"]);
            issueLog.Declare(
                new Series(
                    implied.Label,
                    row.Cell("agency") ?? implied.Agency,
                    row.Cell("name") ?? implied.Name,
                    row.Cell("scope") is { } scope ? ScopeNamed(scope) : implied.Scope,
                    MrnCell.Read(row.Cell("MRN"))
                )
                {
                    Nationality = row.Cell("nationality"),
                }
            );
        }
    }

    [StepDefinition(
        $@"^({Series.Pattern}) issues (?:bulletin )?(\d+/\d\d(?:(?:, | and | to )\d+/\d\d)*)((?:, [a-z].*,)?) on ({VoyageClock.Pattern}){Missed}$"
    )]
    [StepForm(
        "NAVAREA I issues 43/26, cancelling 41/26, on 3 March",
        "Issues one message or several, with any of the particulars below as clauses. "
            + "The ship gets them at once, unless it is outside the region or the step ends with \", but the ship misses it\"."
    )]
    public void Issue(string series, string numbers, string clauses, string time, string missed)
    {
        foreach (var name in issueLog.Read(numbers, issueLog.Named(series)))
        {
            clock.AdvanceTo(time);
            ship.Issue(specReader.Read(name, MessageSpecReader.Clauses(clauses.TrimEnd(','))), missed.Length > 0);
        }
    }

    [StepDefinition($"^({Series.Pattern}) issues:$")]
    [StepForm(
        "NAVAREA I issues:",
        "Issues a message for each row of a table with the columns `number` and `on`, any of the particulars below, and `received` (yes, no)."
    )]
    public void IssueTable(string series, Table table)
    {
        Columns.Check(table, required: ["number", "on"], optional: null);
        foreach (var row in table.Rows)
        {
            foreach (var name in issueLog.Read(row["number"], issueLog.Named(series)))
            {
                clock.AdvanceTo(row["on"]);
                ship.Issue(
                    specReader.Read(name, row.Where(cell => cell.Key is not ("number" or "on" or "received"))),
                    missed: row.YesOrNo("received") == false
                );
            }
        }
    }

    [StepDefinition($"^({Series.Pattern}) issues its bulletin on ({VoyageClock.Pattern}){Missed}$")]
    [StepForm(
        "NAVAREA I issues its bulletin on 7 March",
        "Issues a true bulletin under the next number: all that is in force and itself, or no message on hand."
    )]
    public void IssueBulletin(string series, string time, string missed)
    {
        clock.AdvanceTo(time);
        ship.IssueBulletin(issueLog.Named(series), missed.Length > 0);
    }

    private static Scope ScopeNamed(string name)
    {
        foreach (var scope in Enum.GetValues<Scope>())
        {
            if (scope.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return scope;
            }
        }

        throw new ScenarioException($"'{name}' is not a scope. Write local, coastal, sub-area or navarea.");
    }
}

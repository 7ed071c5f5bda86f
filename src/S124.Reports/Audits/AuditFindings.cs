using S124.Results;

namespace S124.Reports.Audits;

/// <summary>One broken assertion of an audit, with the series, dataset, set or service that it is about.</summary>
internal sealed record AuditFinding(ScenarioResult Item, Assertion Assertion)
{
    /// <summary>Results of the first release have no note.</summary>
    public AuditNote Note { get; } =
        Assertion.Audit
        ?? new AuditNote(Assertion.Outcome == Outcome.Failed ? "error" : "warning", Assertion.Actual ?? "");

    public Harm Harm => Assertion.Harm ?? Harm.Other;

    public SentFile? File => Item.Steps.ElementAtOrDefault(Assertion.Step)?.Sent is [var file, ..] ? file : null;

    public string Path => File?.Path ?? Item.File;

    public string Place => Note.Line is { } line ? $"{Path}:{line}" : Path;

    public string Effect => Note.Effect ?? Note.Detail;

    public string Mend => Note.Mend ?? Assertion.Expected;

    /// <summary>The most severe has the lowest.</summary>
    public int Rank =>
        Note.Severity switch
        {
            "critical" => 0,
            "error" => 1,
            _ => 2,
        };
}

/// <summary>The findings of an audit that break one rule alike, in order of issue.</summary>
internal sealed record AuditCause(IReadOnlyList<AuditFinding> Findings)
{
    public AuditFinding First => Findings[0];

    /// <summary>As <c>s124 explain</c> takes the id of a check.</summary>
    public string Rule => First.Assertion.Rule.Replace("check/", "", StringComparison.Ordinal);

    public string Clause => Wording.Clause(First.Assertion.Requirement);

    public string Statement => First.Assertion.Statement ?? Rule;

    public int Files => Findings.DistinctBy(finding => finding.Path).Count();
}

/// <summary>An audit in the order in which it is told: what a ship would get wrong, and then what is formal.</summary>
internal sealed class AuditFindings
{
    private readonly RunResults results;

    public AuditFindings(RunResults results)
    {
        this.results = results;
        var causes = results
            .Scenarios.SelectMany(item => item.Assertions, (item, assertion) => (item, assertion))
            .Where(pair => pair.assertion.Outcome.IsProblem())
            .Select(pair => new AuditFinding(pair.item, pair.assertion))
            .OrderBy(finding => finding.Note.Issued)
            .GroupBy(finding => (finding.Assertion.Rule, finding.Harm, finding.Rank))
            .Select(alike => new AuditCause([.. alike]))
            .OrderBy(cause => (cause.First.Harm, cause.First.Rank))
            .ToLookup(cause => cause.First.Harm != Harm.Other);
        Harmful = [.. causes[true]];
        Formal = [.. causes[false].OrderBy(cause => (cause.First.Rank, -cause.Findings.Count))];
    }

    /// <summary>What hides a live warning comes first, and within each harm the most severe.</summary>
    public IReadOnlyList<AuditCause> Harmful { get; }

    /// <summary>The most severe first, and then the most frequent.</summary>
    public IReadOnlyList<AuditCause> Formal { get; }

    /// <summary>Each reason for which something was not judged, with the number of items that it concerns.</summary>
    public IEnumerable<(string Reason, int Items)> Skips =>
        results
            .Scenarios.SelectMany(item =>
                item.Assertions.Where(assertion => assertion.Outcome == Outcome.Skipped)
                    .Select(assertion => assertion.Actual ?? assertion.Expected)
                    .Distinct()
            )
            .CountBy(reason => reason)
            .Select(count => (count.Key, count.Value));

    public string Headline
    {
        get
        {
            var harmful = Harmful.Sum(cause => cause.Findings.Count);
            var formal = Formal.Sum(cause => cause.Findings.Count);
            var datasets = results.Scenarios.Count(item => item.Id.StartsWith("dataset/", StringComparison.Ordinal));
            return $"{Wording.Count(harmful, "finding")} that can mislead a ship and "
                + $"{Wording.Count(formal, "formal finding")} in {Wording.Count(datasets, "message")}";
        }
    }
}

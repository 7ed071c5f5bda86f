using System.Globalization;
using S124.Reports.Audits;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports;

/// <summary>The words in which every kind of report speaks of results.</summary>
internal static class Wording
{
    public const string Independence =
        "S124Conformance is an independent test suite. "
        + "The IHO does not endorse it, and its results are no type approval.";

    public const string Provisional = "A provisional verdict rests on a draft or on an optional function.";

    public static string Name(this Outcome outcome) => outcome.ToString().ToLowerInvariant();

    public static string Name(this Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static string Name(this Level level) => level.ToString().ToLowerInvariant();

    public static string Name(this Answer answer) =>
        answer == Answer.NotApplicable ? "not-applicable" : answer.ToString().ToLowerInvariant();

    public static string Name(this Harm harm) =>
        harm switch
        {
            Harm.LiveWarningHidden => "Hides a live warning",
            Harm.DeadWarningShown => "Shows a dead warning",
            _ => "Breaks another rule",
        };

    public static string Title(this ImplementationInfo implementation) =>
        $"{implementation.Name} {implementation.Version}".Trim();

    /// <summary>A clause with its document: a bare number is of the Product Specification.</summary>
    public static string Clause(string requirement) =>
        requirement is [>= '0' and <= '9', ..] && !requirement.Contains('_') ? $"PS {requirement}" : requirement;

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>What a profile counts. An audit's items are its series, datasets, sets and other files.</summary>
    public static string Unit(string? profile) => profile == RunResults.AuditProfile ? "item" : "scenario";

    public static string Time(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    /// <summary>The run in one line. It never speaks of passing where nothing was judged.</summary>
    public static string Headline(RunResults results)
    {
        var counts = results.Scenarios.CountBy(scenario => scenario.Outcome).ToDictionary();
        var failed = counts.GetValueOrDefault(Outcome.Failed);
        var errors = counts.GetValueOrDefault(Outcome.Error);
        var judged = results.Scenarios.Where(scenario => scenario.WasJudged()).ToList();
        var failures = Cases([.. results.Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed)]);
        var inPart = results.Scenarios.Count(scenario => scenario.Outcome == Outcome.Skipped && scenario.WasJudged());
        var inPartRemark = inPart > 0 ? $", {inPart:N0} of them skipped in part" : "";
        var headline = (failed, errors) switch
        {
            _ when results.IsAudit() => new AuditFindings(results).Headline,
            (> 0, > 0) => $"{failures} failed, with {Count(errors, "adapter error")}",
            (> 0, _) => $"{failures} failed",
            (_, > 0) => Count(errors, "adapter error"),
            _ when results.Verdicts.Any(verdict => verdict.Unmet is not null) => "A manual \"must\" is answered no",
            _ when !results.Run.Complete => "The run did not finish",
            _ when judged.Count == 0 => "Nothing was judged",
            _ when results.Run.Fuzzed is { } roles =>
                $"No failure in {Count(roles.Sum(role => role.Cases - role.Skipped), "generated case")}",
            _ => $"No failure in {Cases(judged)}{inPartRemark}",
        };
        return results.Run.Observed is { } how
            ? $"{headline}, as observed {Visible.Text(how).ReplaceLineEndings(" ")}"
            : headline;
    }

    /// <example>"3 scenarios", or "1,906 cases of 540 written scenarios".</example>
    public static string Cases(IReadOnlyCollection<ScenarioResult> cases)
    {
        var written = cases.CountWritten();
        return written == cases.Count
            ? Count(written, "scenario")
            : $"{Count(cases.Count, "case")} of {Count(written, "written scenario")}";
    }

    /// <summary>A cause in a sentence or two, by its plainest example.</summary>
    public static string Sentence(Cause cause)
    {
        const int Longest = 160;
        var example = cause.Example();
        var harm = cause.Harm == Harm.Other ? "Breaks" : $"{cause.Harm.Name()}, against";
        var expected = Visible.Start(example.Expected, Longest).TrimEnd('.');
        var actual = Visible.Start(example.Actual ?? "nothing came", Longest).TrimEnd('.');
        return $"{harm} {Clause(ClauseNames.Of(cause.Requirement))}. Expected: {expected}. Instead: {actual}.";
    }

    public static string Incomplete(RunInfo run) =>
        "The run is incomplete: it stopped before its last scenario, "
        + $"so it cannot show conformance. {run.Stopped}".TrimEnd();

    /// <summary>Null unless the run was judged by a proposal, or took open questions for settled.</summary>
    public static string? Decided(RunInfo run) =>
        run switch
        {
            { Proposal: { } proposal } => UnderProposal("verdicts", proposal),
            { Decisions: { Count: > 0 } decisions } =>
                $"These verdicts are not the standard's: the run decided {string.Join(", ", decisions)}, "
                    + "which the standard leaves open.",
            _ => null,
        };

    /// <param name="subject">In the plural, such as "findings".</param>
    public static string UnderProposal(string subject, ProposalInfo proposal) =>
        $"These {subject} are not the standard's: they are those of the proposal \"{proposal.Title}\".";

    /// <summary>The scopes to which a producer's verdict is limited. Null where it names none.</summary>
    public static string? Scopes(ProfileVerdict verdict) =>
        verdict.Scopes is { } scopes ? $"for {string.Join(", ", scopes)} warnings" : null;

    /// <summary>What kept a profile from being judged whole, or nothing.</summary>
    public static string Gaps(ProfileVerdict verdict)
    {
        List<string> gaps = [];
        if (Scopes(verdict) is { } scopes)
        {
            gaps.Add(scopes);
        }

        if (verdict.Skipped.Count > 0)
        {
            gaps.Add($"a \"must\" was skipped in {Count(verdict.Skipped.Count, Unit(verdict.Profile))}");
        }

        if (verdict.LeftOut.Count > 0)
        {
            gaps.Add($"{Count(verdict.LeftOut.Count, "scenario")} left out");
        }

        if (verdict.Unanswered is { } unanswered)
        {
            gaps.Add($"manual items unanswered: {string.Join(", ", unanswered)}");
        }

        if (verdict.Unmet is { } unmet)
        {
            gaps.Add($"manual items answered no: {string.Join(", ", unmet)}");
        }

        if (verdict.Attested is { } attested)
        {
            gaps.Add($"attested and not tested: {string.Join(", ", attested)}");
        }

        return string.Join("; ", gaps);
    }
}

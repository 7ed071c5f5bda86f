using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Roles.Producers;
using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>A rule that an audit finds broken. One without an <see cref="Effect"/> is formal.</summary>
internal sealed record AuditFault(Rule Rule, string Wanted, string Found)
{
    public ShipEffect? Effect { get; init; }

    public int? Line { get; init; }

    /// <summary>The time of issue of the dataset that is at fault.</summary>
    public DateTimeOffset? Issued { get; init; }

    private Finding? Finding { get; init; }

    public static AuditFault Of(Finding finding) =>
        new(ProducerRules.Of(finding), finding.Wanted, $"{finding.Message} Found: {finding.Found}.")
        {
            Finding = finding,
            Line = finding.Line,
        };

    /// <summary>For a finding that is about no dataset that can be read.</summary>
    public static AuditFault OfFile(Finding finding) => Of(finding) with { Effect = CheckEffects.OfFile(finding) };

    public Assertion At(int step)
    {
        var severity = Rule.Level == Level.Should ? Severity.Warning : Finding?.Severity ?? Severity.Error;
        var actual = Finding is null ? Found : ProducerRules.Describe(Finding);
        return Rule.Broken(step, Wanted, actual, Effect?.Harm ?? Harm.Other) with
        {
            Audit = new AuditNote(severity.Name, Found, Line, Effect?.Text, Effect?.Mend, Issued),
        };
    }
}

using S124.Checks;
using S124.Checks.ExchangeSets;
using S124.Conformance.Roles.Producers;
using S124.ExchangeSets;
using S124.Inputs;

namespace S124.Workflows.Auditing;

/// <summary>
/// An entry for each input that an audit could not open. A damaged set is the producer's fault and fails. What the
/// system would not give is skipped, so the verdict is at best partial.
/// </summary>
internal static class LeftOutEntries
{
    public static IEnumerable<AuditEntry> Of(IEnumerable<LeftOutInput> leftOut) =>
        leftOut.Where(input => input.IsFault).Select(Of);

    private static AuditEntry Of(LeftOutInput input)
    {
        const string Step = "it lies among the datasets";
        var name = SetPath.Name(input.Path.TrimEnd('/'));
        var entry = new AuditEntry($"unread/{input.Path}", $"The input {name}", "Other files", input.Path);
        if (input.Kind == LeftOutKind.Refused)
        {
            var findings = new Findings();
            SetFinder.ReportRefusal(input.Path, input.Message, findings);
            entry.Step(Step, faults: findings.All.Select(AuditFault.OfFile));
        }
        else
        {
            entry.Step(Step);
            entry.Skip(ProducerRules.Valid, "what it holds is valid", input.Message);
        }

        return entry;
    }
}

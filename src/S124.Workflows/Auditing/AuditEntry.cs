using System.Security.Cryptography;
using System.Text;
using S124.Adapters;
using S124.Conformance.Core;
using S124.ExchangeSets;
using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>What an audit finds about one thing. It stands in the results where a scenario would.</summary>
/// <param name="group">The heading under which the entry is listed.</param>
internal sealed class AuditEntry(string id, string name, string group, string path)
{
    private readonly List<(string Text, SetFile? File)> steps = [];
    private readonly List<Assertion> assertions = [];
    private string? reason;

    public string Name => name;

    public Exhibits? Exhibits { get; set; }

    public Role Role { get; init; } = Role.Producer;

    /// <summary>Begins a step, to which what is judged next belongs.</summary>
    public void Step(string text, SetFile? file = null, IEnumerable<AuditFault>? faults = null)
    {
        steps.Add((text, file));
        foreach (var fault in faults ?? [])
        {
            Break(fault);
        }
    }

    public void Break(AuditFault fault) => assertions.Add(fault.At(steps.Count - 1));

    public void Pass(Rule rule, string expected) => assertions.Add(rule.Held(steps.Count - 1, expected));

    /// <summary>Records a pass unless something has failed.</summary>
    public void Conclude(Rule rule, string expected)
    {
        if (assertions.TrueForAll(assertion => assertion.Outcome != Outcome.Failed))
        {
            Pass(rule, expected);
        }
    }

    public void Skip(Rule rule, string expected, string why)
    {
        assertions.Add(rule.Skipped(steps.Count - 1, expected, why));
        reason = why;
    }

    /// <param name="stored">Gets the files that have a finding. An archive may be far too large to store whole.</param>
    public ScenarioResult Close(string command, IDictionary<string, StoredFile> stored)
    {
        var outcome = assertions.Max(assertion => assertion.Outcome);
        var faulty = assertions
            .Where(assertion => assertion.Outcome >= Outcome.Warned)
            .Select(assertion => assertion.Step)
            .ToHashSet();
        var told = steps.Select(
            (step, index) =>
                new StepResult(
                    index == 0 ? "Given " : "And ",
                    step.Text,
                    Sent: faulty.Contains(index) && step.File is { } file ? [Store(file)] : null
                )
        );
        return new ScenarioResult(
            id,
            name,
            group,
            path,
            Line: 1,
            Role.Name,
            [RunResults.AuditProfile],
            Provisional: false,
            outcome,
            [.. assertions.Select(assertion => assertion.Requirement).Distinct()],
            Tags: [],
            Digest(),
            [.. told],
            assertions,
            command,
            Seconds: 0,
            Reason: outcome == Outcome.Skipped ? reason : null,
            Exhibits: Exhibits
        );

        SentFile Store(SetFile file)
        {
            var sent = new SentFile(file.Path, Hash(file.Bytes));
            stored.TryAdd(sent.Hash, StoredFile.Of(file.Bytes));
            return sent;
        }
    }

    private string Digest()
    {
        var lines = steps.Select(step => $"{step.Text} {Hash(step.File?.Bytes ?? [])}");
        return Hash(Encoding.UTF8.GetBytes(string.Join('\n', lines)))[..16];
    }

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}

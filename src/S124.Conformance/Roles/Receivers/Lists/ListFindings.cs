using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages.Samples;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Records what is wrong with a scenario's lists, and remembers it so that later lists do not repeat it.
/// </summary>
internal sealed class ListFindings(ScenarioRun run, Triggers triggers)
{
    private readonly HashSet<(WarningSerial Subject, string RuleId)> reported = [];

    public bool IsReported(Breach breach) => reported.Contains((breach.Subject, breach.Rule.Id));

    /// <summary>Notes that a rule has been reported for a warning. Gives true the first time.</summary>
    public bool MarkReported(WarningSerial subject, Rule rule) => reported.Add((subject, rule.Id));

    public void Report(Breach breach, int step, ListSnapshot list)
    {
        MarkReported(breach.Subject, breach.Rule);
        var received = list.History.Arrivals.Select(arrival => arrival.Dataset.Id);
        list.Wrong.UnionWith(received.Where(id => WarningSerial.Of(id) == breach.Subject));
        var actual = triggers.Explain(breach.Subject, breach.Actual);
        run.Judge(breach.Rule, holds: false, breach.Expected, actual, breach.Harm, step: step);
    }
}

using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Conformance.Roles.Producers;

/// <summary>
/// The series for which a scenario's orders are placed. A series of a scope that the producer lacks gets a stand-in of
/// a scope that it has, so every producer runs every scenario.
/// </summary>
internal sealed class OrderedSeries(ScenarioRun run, IssueLog issueLog)
{
    private readonly Dictionary<string, Series> byLabel = [];
    private readonly HashSet<Series> standIns = [];

    /// <summary>Series of one scope, without end.</summary>
    public static IEnumerable<Series> StandIns(Scope scope)
    {
        string[] names = scope switch
        {
            Scope.Navarea => ["NAVAREA I", "NAVAREA II"],
            Scope.SubArea => ["Sub-area Baltic", "Sub-area Caspian"],
            Scope.Coastal => ["Humber Coast", "Tyne Coast"],
            _ => ["Local Thames", "Local Solent"],
        };
        var numbered = Enumerable.InfiniteSequence(2, 1).Select(number => $"{names[0]} {number}");
        return names.Concat(numbered).Select(Series.Implied);
    }

    /// <summary>The series for a label, which is chosen on its first use.</summary>
    public Series Named(string label)
    {
        if (!byLabel.TryGetValue(label, out var series))
        {
            series = Choose(issueLog.Named(label));
            byLabel[label] = series;
        }

        return series;
    }

    /// <summary>The series for a label that the scenario has already used or declared.</summary>
    public Series Known(string label) => Named(issueLog.Known(label).Label);

    /// <summary>
    /// Whether two series share a scope only because the producer has no other. A coordinator may have one series in a
    /// scope, so the producer may then issue both in that one.
    /// </summary>
    public bool MayBeOne(Series one, Series other) =>
        one.Scope == other.Scope && (standIns.Contains(one) || standIns.Contains(other));

    private Series Choose(Series asked)
    {
        var scopes = run.Adapter.Scopes;
        if (scopes.Contains(asked.Scope) && standIns.All(standIn => standIn.Scope != asked.Scope))
        {
            return asked;
        }

        // The least used scope keeps the scenario's series apart where that can be done.
        var scope = scopes.MinBy(candidate => byLabel.Values.Count(series => series.Scope == candidate));
        var name = StandIns(scope).First(free => byLabel.Values.All(series => series.Name != free.Name)).Name;
        var chosen = asked with { Name = name, Scope = scope };
        standIns.Add(chosen);
        return chosen;
    }
}

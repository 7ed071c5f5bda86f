using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.ExchangeSets;
using S124.Conformance.Roles.Receivers.Fetching;

namespace S124.Workflows.Proposals;

/// <summary>Reads the scenarios that a proposal adds and withdraws.</summary>
internal static class ProposedScenarios
{
    private static readonly string[] RerunPrefixes = [SignedRerun.Prefix, SecomRerun.Prefix];

    /// <summary>An added scenario with the id of a built-in one takes its place.</summary>
    public static SuiteChange Read(List<string> features, IEnumerable<Scenario> generated, List<PartLine> withdrawals)
    {
        if (features.Count + withdrawals.Count == 0 && !generated.Any())
        {
            return SuiteChange.None;
        }

        var written = features.Count > 0 ? BuiltInSuite.From(features) : [];

        // Generated scenarios get no signed rerun: the suite can catalogue only the datasets that it has composed.
        List<Scenario> added = [.. SignedRerun.Add(written), .. generated];
        var replaced = written.SelectMany(scenario => CasesOf(scenario.Id.Split('/')[0]));
        return new SuiteChange(added, withdrawals.SelectMany(Withdrawn).Concat(replaced).ToHashSet());
    }

    private static List<string> Withdrawn(PartLine line)
    {
        var id = line.Text.Replace(KnownTags.IdPrefix, "", StringComparison.Ordinal);
        return CasesOf(id) is { Count: > 0 } cases
            ? cases
            : throw line.Problem($"there is no scenario '{id}'. Write one id to a line, as a report shows it.");
    }

    /// <summary>A scenario with its rows and its reruns.</summary>
    private static List<string> CasesOf(string id)
    {
        string[] forms = [id, .. RerunPrefixes.Select(prefix => prefix + id)];
        return
        [
            .. BuiltInSuite
                .OfEveryEdition.Select(scenario => scenario.Id)
                .Where(each =>
                    forms.Any(form => each == form || each.StartsWith($"{form}/", StringComparison.Ordinal))
                ),
        ];
    }
}

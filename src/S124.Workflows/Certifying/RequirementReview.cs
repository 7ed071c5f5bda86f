using S124.Adapters.Clients;
using S124.Checks;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Workflows.Certifying;

/// <summary>Picks requirements by clause or role, and finds out what tests them.</summary>
internal static class RequirementReview
{
    /// <param name="names">Ids, or clauses, each of which stands also for those below it. With none, all fit.</param>
    /// <param name="role">Null for every role.</param>
    public static List<RequirementEntry> Choose(IReadOnlyList<RequirementEntry> all, string[] names, string? role)
    {
        UsageException.ThrowIfUnknown("role", role is null ? [] : [role], all.Select(entry => entry.Role));
        var unknown = names.FirstOrDefault(name => !all.Any(entry => IsNamed(entry, name)));
        if (unknown is not null)
        {
            throw new UsageException(
                $"No requirement has the clause or the id '{unknown}'. 's124 requirements --format tsv' lists them."
            );
        }

        var ofRole = all.Where(entry => role is null || entry.Role == role);
        return [.. ofRole.Where(entry => names.Length == 0 || names.Any(name => IsNamed(entry, name)))];
    }

    /// <summary>The heading of the built-in catalogue, and its rows for these requirements.</summary>
    public static string AsTable(IEnumerable<RequirementEntry> chosen)
    {
        var firstCells = chosen.Select(entry => entry.Id).Append("id").ToHashSet();
        var lines = RequirementCatalogue.Text.Split('\n').Where(line => firstCells.Contains(line.Split('\t')[0]));
        return string.Concat(lines.Select(line => $"{line}\n"));
    }

    /// <summary>
    /// Runs the suite on the reference, to see which scenario asserts what. The signed reruns are left out: they
    /// assert nothing that their originals do not, and take longest.
    /// </summary>
    /// <param name="progress">Told how many scenarios are done, and how many there are.</param>
    public static RunResults RunReference(Action<int, int> progress)
    {
        var scenarios = BuiltInSuite
            .BuiltIn.Where(scenario => !scenario.Provisional || scenario.Profiles.Contains("s98"))
            .Where(scenario => !scenario.Tags.Contains("@signed"))
            .ToList();
        var done = 0;
        var settings = new RunSettings
        {
            Jobs = Environment.ProcessorCount,
            Finished = (_, _) => progress(++done, scenarios.Count),
        };
        return SuiteRunner.Run(() => new InProcessConnection(new ReferenceImplementation()), settings, scenarios);
    }

    /// <summary>Whether this is a "must" whose tests can only warn, as where a person has to read prose.</summary>
    public static bool IsOnlyWarned(RequirementEntry entry, IReadOnlyList<Evidence> evidence) =>
        entry is { Level: Level.Must, Manual: null }
        && evidence.Count > 0
        && evidence.All(one => one.Level == Level.Should)
        && entry.Checks.SelectMany(CheckList.Find).All(check => check.Severity == Severity.Warning);

    private static bool IsNamed(RequirementEntry entry, string name)
    {
        return entry.Id == name || Dotted(entry.Clause).StartsWith(Dotted(name), StringComparison.OrdinalIgnoreCase);

        // The closing dot keeps 9.1 from standing for 9.10.
        static string Dotted(string clause) => $"{clause.Replace(' ', '-')}.";
    }
}

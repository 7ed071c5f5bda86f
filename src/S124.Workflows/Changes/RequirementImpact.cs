using S124.Reports;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Workflows.Changes;

/// <summary>Compares two requirement catalogues by id, and finds what tests each requirement that differs.</summary>
internal static class RequirementImpact
{
    /// <param name="scenarios">A run of the suite against an implementation that declares everything. It is slow, and is made only for a change.</param>
    public static Impact Of(
        IReadOnlyList<RequirementEntry> before,
        IReadOnlyList<RequirementEntry> after,
        Func<IReadOnlyList<ScenarioResult>> scenarios
    )
    {
        var old = before.ToDictionary(entry => entry.Id);
        var now = after.ToDictionary(entry => entry.Id);
        var coverages = new Lazy<Coverage[]>(() => Coverages(scenarios()));
        return new Impact(
            "Requirement catalogue",
            [
                .. from id in before.Concat(after).Select(entry => entry.Id).Distinct()
                let sides = new[] { old.GetValueOrDefault(id), now.GetValueOrDefault(id) }
                from change in Change.Between("requirement", id, Aspects(sides[0]), Aspects(sides[1]))
                select change with
                {
                    Checks = [.. sides.SelectMany(entry => entry?.Checks ?? []).Distinct()],
                    Scenarios =
                    [
                        .. sides
                            .Zip(coverages.Value)
                            .SelectMany(side => side.First is null ? [] : side.Second.For(side.First))
                            .Select(evidence => evidence.Scenario.Id)
                            .Distinct(),
                    ],
                },
            ]
        );

        Coverage[] Coverages(IReadOnlyList<ScenarioResult> run) => [new(before, run), new(after, run)];
    }

    private static List<(string, string)>? Aspects(RequirementEntry? entry)
    {
        if (entry is null)
        {
            return null;
        }

        return
        [
            ("clause", entry.Clause),
            ("level", entry.Level.Name()),
            ("word", entry.Word ?? "-"),
            ("role", entry.Role),
            ("summary", entry.Summary),
            ("rules", Sorted(entry.Rules)),
            ("checks", Sorted(entry.Checks)),
            ("manual", entry.Manual ?? "-"),
        ];
    }

    private static string Sorted(IEnumerable<string> names) =>
        string.Join(' ', names.Order(StringComparer.Ordinal).DefaultIfEmpty("-"));
}

using S124.Reports;
using S124.Reports.Proposals;
using S124.Results;

namespace S124.Workflows.Proposals;

/// <summary>What stored results say of one product under a proposal.</summary>
/// <param name="Fails">The scenarios that it would newly fail.</param>
/// <param name="Mended">The scenarios that it would no longer fail.</param>
/// <param name="ToRun">The scenarios whose outcome only a new run can show.</param>
internal sealed record VendorStanding(string Name, List<string> Fails, List<string> Mended, List<string> ToRun)
{
    private const int MostNamed = 5;

    /// <exception cref="UsageException">The results cannot be judged again.</exception>
    public static VendorStanding Of(string path, RunResults stored, ProposalRejudging rejudging)
    {
        if (rejudging.Objection(stored) is { } objection)
        {
            throw new UsageException($"{path} {objection}");
        }

        var failedBefore = stored.Run.Proposal is null ? Failed(stored) : [];
        var failedAfter = Failed(rejudging.Apply(stored));
        var toRun = rejudging.ToRun(stored).ConvertAll(scenario => scenario.Id);
        return new VendorStanding(
            $"{stored.Implementation.Title()} ({path})",
            Fails: [.. failedAfter.Except(failedBefore)],
            Mended: [.. failedBefore.Except(failedAfter).Except(toRun)],
            toRun
        );
    }

    public static string Summary(List<VendorStanding> all)
    {
        var failing = all.Count(one => one.Fails.Count > 0);
        var unknown = all.Count(one => one.Fails.Count == 0 && one.ToRun.Count > 0);
        return $"Products that would fail: {failing} of {all.Count}. Not known until they run again: {unknown}.";
    }

    public PaperItem Item()
    {
        var standing = (Fails.Count, ToRun.Count) switch
        {
            (> 0, _) => "would fail",
            (_, > 0) => "has to run again before that is known",
            _ => "would not have to change",
        };
        (string Name, List<string> Ids)[] lists =
        [
            ("Would fail", Fails),
            ("Would no longer fail", Mended),
            ("Has to run", ToRun),
        ];
        return new PaperItem(
            $"{Name} {standing}",
            [],
            [.. lists.Where(list => list.Ids.Count > 0).Select(list => (list.Name, Some(list.Ids)))]
        );
    }

    private static List<string> Failed(RunResults results) =>
        [.. results.Scenarios.Where(scenario => scenario.Outcome >= Outcome.Failed).Select(scenario => scenario.Id)];

    private static string Some(List<string> ids) =>
        string.Join(", ", ids.Take(MostNamed)) + (ids.Count > MostNamed ? $", and {ids.Count - MostNamed} more" : "");
}

using S124.Conformance.Running;
using S124.Reports;
using S124.Workflows.Resuming;

namespace S124.Cli.Output;

/// <summary>What a run will ask of the receiver, in words.</summary>
internal static class CountsText
{
    private static readonly TimeSpan ResetTime = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan ImportTime = TimeSpan.FromSeconds(10);

    public static string Of(RequestCounts counts)
    {
        var duration = RunTally.Rounded(counts.Duration(ResetTime, ImportTime));
        var waits = counts.Waits > TimeSpan.Zero ? $", with {RunTally.Rounded(counts.Waits)} of waiting" : "";
        var text =
            $"The receiver gets {Wording.Count(counts.Resets, "reset")}, {Wording.Count(counts.Restarts, "restart")}, "
            + $"{Wording.Count(counts.Imports, "import")} and {Wording.Count(counts.Lists, "list")}.\n"
            + $"At {ResetTime.TotalSeconds} s a reset or restart and {ImportTime.TotalSeconds} s an import, that takes {duration}{waits}.";
        return counts.Uncounted == 0
            ? text
            : $"{text}\nOf {Wording.Count(counts.Uncounted, "scenario")} with other requests, such as 'poll', only the start is counted.";
    }
}

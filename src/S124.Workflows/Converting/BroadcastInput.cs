using S124.Broadcasts;
using S124.Workflows.Validating;

namespace S124.Workflows.Converting;

/// <summary>The broadcast warnings at the paths that a user gives.</summary>
internal static class BroadcastInput
{
    /// <summary>
    /// Their datasets in order of issue, each with what was left as text. Nothing is written, and the files of other
    /// kinds are handed back.
    /// </summary>
    /// <exception cref="UsageException">No path exists, or the agency is no producer code.</exception>
    public static BroadcastArchive Read(string[] paths, BroadcastOptions? options = null)
    {
        if (options?.Agency is { } agency && !IsProducerCode(agency))
        {
            throw new UsageException($"--agency needs a producer code such as GB00, not '{agency}'.");
        }

        var found = InputFiles.Under(paths);
        return BroadcastArchive.Read(found.Files, options) with { LeftOut = found.LeftOut };
    }

    private static bool IsProducerCode(string code) => code.Length is 2 or 4 && code.All(char.IsAsciiLetterOrDigit);
}

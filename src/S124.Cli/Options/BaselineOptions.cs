using System.CommandLine;
using S124.Workflows;
using S124.Workflows.Gating;

namespace S124.Cli.Options;

/// <summary>The flags that compare a run with its known failures.</summary>
internal sealed class BaselineOptions
{
    private readonly Option<string> file = new("--baseline")
    {
        HelpName = "FILE",
        Description =
            "Known failures: a list of ids, or an earlier results.json. "
            + "The run fails only where it is worse, or where an entry is stale or unknown.",
    };

    private readonly Option<bool> update = new("--update-baseline")
    {
        Description = "Rewrite the file of --baseline to fit this run. Reasons and comments are kept.",
    };

    public IEnumerable<Option> All => [file, update];

    /// <summary>Null without the flag.</summary>
    /// <param name="output">The folder of <c>--out</c>.</param>
    /// <param name="ownIds">The ids of the user's own scenarios.</param>
    public BaselineGate? Open(ParseResult parsed, string output, IEnumerable<string> ownIds)
    {
        var rewrites = parsed.GetValue(update);
        if (parsed.GetValue(file) is { } path)
        {
            return new BaselineGate(path, rewrites, output, ownIds);
        }

        return rewrites ? throw new UsageException("--update-baseline needs --baseline FILE.") : null;
    }
}

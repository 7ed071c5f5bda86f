using System.CommandLine;
using S124.Cli.Gating;
using S124.Cli.Output;
using S124.Results.Gating;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>The flags that hold a run to what is known to fail.</summary>
internal sealed class BaselineOptions
{
    private readonly Option<string> file = new("--baseline")
    {
        HelpName = "FILE",
        Description =
            "Known failures: a list of ids, or an earlier results.json. Only what is newly wrong fails, and an entry that is stale or unknown.",
    };

    private readonly Option<bool> update = new("--update-baseline")
    {
        Description = "Rewrite the file of --baseline to fit this run. Reasons and comments are kept.",
    };

    public IEnumerable<Option> All => [file, update];

    /// <summary>Reads the baseline now, so that a bad one is refused before the work. Null without the flag.</summary>
    /// <param name="output">The folder of <c>--out</c>.</param>
    public BaselineGate? Open(ParseResult parsed, string output, Terminal terminal)
    {
        var rewrites = parsed.GetValue(update);
        if (parsed.GetValue(file) is not { } path)
        {
            return rewrites ? throw new UsageException("--update-baseline needs --baseline FILE.") : null;
        }

        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
        {
            throw new UsageException($"--baseline needs a file, and '{path}' is not one.");
        }

        if (Path.GetFullPath(path) == Path.GetFullPath(Path.Combine(output, "results.json")))
        {
            throw new UsageException(
                $"This run would write over its baseline, {path}, and the next would then accept anything that this one breaks. "
                    + "Copy the file elsewhere, or give another --out."
            );
        }

        var baseline =
            File.Exists(path) ? Baseline.Read(path)
            : rewrites ? Baseline.Empty(path)
            : throw new UsageException(
                $"--baseline {path}: there is no such file. Add --update-baseline to create it."
            );
        return new BaselineGate(path, baseline, rewrites, terminal);
    }
}

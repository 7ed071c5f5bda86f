using System.CommandLine;
using S124.Results.Gating;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary><c>--shard K/N</c>.</summary>
internal sealed class ShardOption
{
    public Option<string> Option { get; } =
        new("--shard")
        {
            HelpName = "K/N",
            Description = "Run only the Kth of N parts. 's124 merge' joins their results.",
        };

    /// <summary>Null without the flag.</summary>
    public Shard? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } text)
        {
            return null;
        }

        return Shard.Parse(text)
            ?? throw new UsageException(
                $"--shard needs K/N, as in 2/4, with K from 1 to N and N up to {Shard.Most}, not '{text}'."
            );
    }
}

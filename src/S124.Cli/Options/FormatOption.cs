using System.CommandLine;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary><c>--format</c>.</summary>
/// <param name="formats">The first is the default.</param>
internal sealed class FormatOption(string description, params string[] formats)
{
    public Option<string> Option { get; } =
        new("--format")
        {
            HelpName = string.Join('|', formats),
            Description = description,
            DefaultValueFactory = _ => formats[0],
        };

    public string Read(ParseResult parsed)
    {
        var format = parsed.GetRequiredValue(Option);
        return formats.Contains(format)
            ? format
            : throw new UsageException(
                $"--format is {string.Join(", ", formats[..^1])} or {formats[^1]}, not '{format}'."
            );
    }
}

using System.CommandLine;

namespace S124.Cli.Options;

/// <summary><c>--jobs N</c>.</summary>
internal sealed class JobsOption
{
    private readonly NumberOption<int> jobs = new(
        "--jobs",
        least: 1,
        most: 256,
        "How many adapters run side by side; 1 by default."
    );

    public Option Option => jobs.Option;

    public int Read(ParseResult parsed) => jobs.Read(parsed) ?? 1;
}

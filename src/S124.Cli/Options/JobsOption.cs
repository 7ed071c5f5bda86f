using System.CommandLine;

namespace S124.Cli.Options;

/// <summary><c>--jobs N</c>.</summary>
internal sealed class JobsOption
{
    /// <summary>More gain little, since the signed scenarios share one key.</summary>
    private const int MostOfReference = 4;

    private readonly NumberOption<int> jobs = new(
        "--jobs",
        least: 1,
        most: 256,
        $"How many adapters run side by side; 1 by default. The built-in reference takes up to {MostOfReference} cores."
    );

    public Option Option => jobs.Option;

    /// <summary>Only the user knows whether two of an implementation can run at once.</summary>
    public int Read(ParseResult parsed, AdapterOptions adapter) =>
        jobs.Read(parsed) ?? (adapter.NamesOne(parsed) ? 1 : Math.Min(Environment.ProcessorCount, MostOfReference));
}

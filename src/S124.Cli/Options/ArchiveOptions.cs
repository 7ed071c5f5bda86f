using System.CommandLine;
using S124.Conformance.Running;
using S124.Workflows;
using S124.Workflows.Archives;

namespace S124.Cli.Options;

/// <summary><c>--archive</c> and <c>--seed</c>, which replay real warnings in place of the suite.</summary>
internal sealed class ArchiveOptions
{
    private readonly NumberOption<long> seed = new(
        "--seed",
        least: 0,
        most: long.MaxValue,
        "With --archive, add a ship that is away for spells and gets duplicates. The same seed gives the same voyage."
    );

    public Option<string[]> Paths { get; } =
        new("--archive")
        {
            HelpName = "PATH",
            AllowMultipleArgumentsPerToken = true,
            Description =
                "Replay these datasets, exchange sets or broadcast warnings in place of the suite. Takes several paths.",
        };

    public Option Seed => seed.Option;

    /// <exception cref="UsageException">There is a seed and no archive.</exception>
    public bool IsGiven(ParseResult parsed)
    {
        if (parsed.Has(Seed) && !parsed.Has(Paths))
        {
            throw new UsageException("--seed needs --archive. For generated voyages, use 's124 fuzz'.");
        }

        return parsed.Has(Paths);
    }

    public ArchiveSettings Read(ParseResult parsed, string folder, RunSettings run) =>
        new(parsed.GetRequiredValue(Paths), seed.Read(parsed), folder, run);
}

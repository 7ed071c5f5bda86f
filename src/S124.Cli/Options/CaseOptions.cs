using System.CommandLine;

namespace S124.Cli.Options;

/// <summary><c>--seed</c> and <c>--cases</c>, for a command that generates cases.</summary>
internal sealed class CaseOptions(string seedHelp, string casesHelp, long mostCases = long.MaxValue)
{
    private readonly NumberOption<long> seed = new("--seed", least: 0, most: long.MaxValue, seedHelp);
    private readonly NumberOption<long> cases = new("--cases", least: 1, most: mostCases, casesHelp);

    public Option Seed => seed.Option;

    public Option Cases => cases.Option;

    /// <summary>Null without the flag.</summary>
    public long? ReadSeed(ParseResult parsed) => seed.Read(parsed);

    /// <summary>Null without the flag.</summary>
    public long? ReadCases(ParseResult parsed) => cases.Read(parsed);
}

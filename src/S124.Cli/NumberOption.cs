using System.CommandLine;
using System.Globalization;

namespace S124.Cli;

/// <summary>A flag that takes a whole number within bounds.</summary>
internal sealed class NumberOption(string name, int least, int most, string description, string unit = "N")
{
    public Option<string> Option { get; } = new(name) { HelpName = unit, Description = description };

    /// <summary>Null without the flag.</summary>
    public int? Read(ParseResult parsed) => parsed.GetValue(Option) switch
    {
        null => null,
        var text when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most => number,
        var text => throw new UsageException($"{name} needs a whole number from {least} to {most}, not '{text}'."),
    };
}

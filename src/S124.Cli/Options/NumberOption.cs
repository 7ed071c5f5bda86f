using System.CommandLine;
using System.Globalization;
using System.Numerics;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>A flag that takes a whole number within bounds.</summary>
internal sealed class NumberOption<T>(string name, T least, T most, string description, string unit = "N")
    where T : struct, IBinaryInteger<T>
{
    public Option<string> Option { get; } = new(name) { HelpName = unit, Description = description };

    /// <summary>Null without the flag.</summary>
    public T? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } text)
        {
            return null;
        }

        var isNumber = T.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (isNumber && number >= least && number <= most)
        {
            return number;
        }

        throw new UsageException($"{name} needs a whole number from {least} to {most}, not '{text}'.");
    }
}

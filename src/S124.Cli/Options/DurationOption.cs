using System.CommandLine;
using System.Globalization;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary><c>--duration TIME</c>.</summary>
internal sealed class DurationOption
{
    private const int MostDays = 30;

    public Option<string> Option { get; } =
        new("--duration") { HelpName = "TIME", Description = "Stop making cases after this long: 90, 90s, 10m or 8h." };

    /// <summary>Null without the flag.</summary>
    public TimeSpan? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } text)
        {
            return null;
        }

        var (digits, secondsInUnit) = text switch
        {
            [.., 'h'] => (text[..^1], TimeSpan.SecondsPerHour),
            [.., 'm'] => (text[..^1], TimeSpan.SecondsPerMinute),
            [.., 's'] => (text[..^1], 1),
            _ => (text, 1),
        };
        var isNumber = double.TryParse(
            digits,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var count
        );
        var seconds = count * secondsInUnit;
        if (isNumber && seconds is > 0 and <= MostDays * TimeSpan.SecondsPerDay)
        {
            return TimeSpan.FromSeconds(seconds);
        }

        throw new UsageException(
            $"--duration needs a time such as 90s, 10m or 8h, of at most {MostDays} days, not '{text}'."
        );
    }
}

using System.CommandLine;
using System.Globalization;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>A flag that takes an ISO 8601 date or time. Without a zone it is UTC, as all times of S-124 are.</summary>
internal sealed class TimeOption(string name, string description)
{
    private const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;

    private static readonly string[] Forms =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-ddK",
        "yyyyMMdd'T'HHmmssK",
    ];

    public Option<string> Option { get; } = new(name) { HelpName = "TIME", Description = description };

    /// <summary>Null without the flag.</summary>
    public DateTimeOffset? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } text)
        {
            return null;
        }

        var standard = text.ToUpperInvariant().Replace(' ', 'T');
        return DateTimeOffset.TryParseExact(standard, Forms, CultureInfo.InvariantCulture, Utc, out var time)
            ? time
            : throw new UsageException(
                $"{name} needs a time such as 2026-06-03 or 2026-06-03T08:00:00Z, not '{text}'."
            );
    }
}

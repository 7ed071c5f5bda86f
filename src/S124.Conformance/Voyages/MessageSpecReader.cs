using System.Text.RegularExpressions;
using S124.Catalogue;
using S124.Conformance.Core;
using S124.Conformance.Voyages.Samples;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>
/// Reads the particulars of a message. They are the same words as clauses of a sentence and as columns of a table.
/// </summary>
internal sealed partial class MessageSpecReader(IssueLog issueLog, VoyageClock clock)
{
    private const string Keywords =
        "cancelling|replacing|referring to|listing|with|expiring|dated|saying|about|in|active|written with";

    /// <summary>Splits ", cancelling 41/26, expiring on 5 March" into its clauses.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Clauses(string text)
    {
        var clauses = ClauseList().Match(text);
        if (!clauses.Success)
        {
            throw Unknown(text.TrimStart(',', ' '));
        }

        var keywords = clauses.Groups["keyword"].Captures.Select(keyword => keyword.Value);
        var values = clauses.Groups["value"].Captures.Select(value => value.Value.Trim('"'));
        return keywords.Zip(values, KeyValuePair.Create);
    }

    public MessageSpec Read(WarningName name, IEnumerable<KeyValuePair<string, string>> particulars) =>
        particulars
            .Where(particular => particular.Value.Length > 0)
            .Aggregate(new MessageSpec(name, clock.Now), (spec, particular) =>
                With(spec, particular.Key, particular.Value)
            );

    /// <summary>
    /// The bulletin that a careful coordinator would issue now: what is in force and itself (PS 8.1.3), or no message
    /// on hand (PS 8.1.4).
    /// </summary>
    public MessageSpec Bulletin(MessageSpec spec)
    {
        var live = issueLog.InForce(spec.Name.Series, spec.Published);
        if (live.Count == 0)
        {
            return spec with { Lists = [], NoMessageOnHand = true };
        }

        return spec with
        {
            Lists = [.. live.Select(message => message.Name).Distinct(), spec.Name],
        };
    }

    private MessageSpec With(MessageSpec spec, string keyword, string value) =>
        (keyword, value) switch
        {
            ("cancelling", _) => spec with { Cancels = [.. spec.Cancels, .. Names(spec, value)] },
            ("replacing", _) => spec with { Cancels = [.. spec.Cancels, .. Names(spec, value)], Replaces = true },
            ("referring to", _) => spec with { RefersTo = Names(spec, value) },
            ("listing", "what is in force") => Bulletin(spec),
            ("listing", "nothing") or ("with", "no message on hand") => spec with
            {
                Lists = spec.Lists ?? [],
                NoMessageOnHand = true,
            },
            ("with", _) when SampleSets.Find(value) is { } sample => spec with { Sample = sample },
            ("listing", _) => spec with { Lists = Listed(spec, value) },
            ("expiring", "at once") => spec with { Expires = spec.Published },
            ("expiring", _) => spec with
            {
                Expires = clock.Read(value.StartsWith("on ", StringComparison.Ordinal) ? value[3..] : value),
            },
            ("dated", _) => spec with { Published = clock.Read(value) },
            ("saying", _) => spec with { Text = value },
            ("about", _) => spec with
            {
                Topic = CodeList.NavwarnTypeGeneral.Find(value)
                    ?? throw new ScenarioException($"'{value}' is not a navwarnTypeGeneral, such as Drifting Hazards."),
            },
            ("in", _) => spec with { Area = value },
            ("active", _) when Period().Match(value) is { Success: true } period => spec with
            {
                Active = Range(clock.Read(period.Groups[1].Value), clock.Read(period.Groups[2].Value)),
            },
            ("written with", _) => EncodingQuirkPhrases.Read(spec, value),
            _ => throw Unknown($"{keyword} {value}"),
        };

    private IReadOnlyList<WarningName> Names(MessageSpec spec, string text) => issueLog.Read(text, spec.Name.Series);

    /// <summary>Reads what a bulletin lists, which may end with "itself".</summary>
    private IReadOnlyList<WarningName> Listed(MessageSpec spec, string text)
    {
        var itself = Itself().Match(text);
        if (!itself.Success)
        {
            return Names(spec, text);
        }

        var others = itself.Index > 0 ? Names(spec, text[..itself.Index]) : [];
        return [.. others, spec.Name];
    }

    private static FixedDateRange Range(DateTimeOffset start, DateTimeOffset end)
    {
        var range = new FixedDateRange(
            TruncatedDate.Of(DateOnly.FromDateTime(start.Date)),
            TruncatedDate.Of(DateOnly.FromDateTime(end.Date))
        );
        return start.TimeOfDay == TimeSpan.Zero && end.TimeOfDay == TimeSpan.Zero
            ? range
            : range with
            {
                TimeOfDayStart = TimeOnly.FromTimeSpan(start.TimeOfDay),
                TimeOfDayEnd = TimeOnly.FromTimeSpan(end.TimeOfDay),
            };
    }

    private static ScenarioException Unknown(string words) =>
        new(
            $"'{words}' is not something that a message can be. Each clause or column starts with one of: {Keywords.Replace("|", ", ", StringComparison.Ordinal)}."
        );

    [GeneratedRegex($@"^(?:, (?<keyword>{Keywords}) (?<value>""[^""]*""|(?:(?!, (?:{Keywords}) ).)+))*$")]
    private static partial Regex ClauseList();

    [GeneratedRegex("(?:^|, | and )itself$")]
    private static partial Regex Itself();

    [GeneratedRegex("^(?:from )?(.+) to (.+)$")]
    private static partial Regex Period();
}

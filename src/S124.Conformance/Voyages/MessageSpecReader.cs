using System.Text.RegularExpressions;
using S124.Catalogue;
using S124.Conformance.Core;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>Reads the particulars of a message. They are the same words as clauses of a sentence and as columns of a table.</summary>
internal sealed partial class MessageSpecReader(IssueLog coordinators, VoyageClock clock)
{
    private const string Keywords =
        "cancelling|replacing|referring to|listing|with|expiring|dated|saying|about|in|active|written with";

    /// <summary>Splits ", cancelling 41/26, expiring on 5 March" into its clauses.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Clauses(string text)
    {
        var clauses = ClauseList().Match(text);
        return clauses.Success
            ? clauses
                .Groups["keyword"]
                .Captures.Zip(clauses.Groups["value"].Captures, (keyword, value) =>
                    KeyValuePair.Create(keyword.Value, value.Value.Trim('"'))
                )
            : throw Unknown(text.TrimStart(',', ' '));
    }

    public MessageSpec Read(WarningName name, IEnumerable<KeyValuePair<string, string>> particulars) =>
        particulars
            .Where(particular => particular.Value.Length > 0)
            .Aggregate(new MessageSpec(name, clock.Now), (draft, particular) =>
                With(draft, particular.Key, particular.Value)
            );

    /// <summary>The bulletin that a careful coordinator would issue now: what is in force and itself (PS 8.1.3), or no message on hand (PS 8.1.4).</summary>
    public MessageSpec Bulletin(MessageSpec draft) =>
        coordinators.InForce(draft.Name.Series, draft.Published) is { Count: > 0 } live
            ? draft with
            {
                Lists = [.. live.Select(message => message.Name).Distinct(), draft.Name],
            }
            : draft with
            {
                Lists = [],
                NoMessageOnHand = true,
            };

    private MessageSpec With(MessageSpec draft, string keyword, string value) =>
        (keyword, value) switch
        {
            ("cancelling", _) => draft with { Cancels = [.. draft.Cancels, .. Names(draft, value)] },
            ("replacing", _) => draft with { Cancels = [.. draft.Cancels, .. Names(draft, value)], Replaces = true },
            ("referring to", _) => draft with { RefersTo = Names(draft, value) },
            ("listing", "what is in force") => Bulletin(draft),
            ("listing", "nothing") or ("with", "no message on hand") => draft with
            {
                Lists = draft.Lists ?? [],
                NoMessageOnHand = true,
            },
            ("listing", _) when Itself().Match(value) is { Success: true } itself => draft with
            {
                Lists = [.. itself.Index > 0 ? Names(draft, value[..itself.Index]) : [], draft.Name],
            },
            ("listing", _) => draft with { Lists = Names(draft, value) },
            ("expiring", "at once") => draft with { Expires = draft.Published },
            ("expiring", _) => draft with
            {
                Expires = clock.Read(value.StartsWith("on ", StringComparison.Ordinal) ? value[3..] : value),
            },
            ("dated", _) => draft with { Published = clock.Read(value) },
            ("saying", _) => draft with { Text = value },
            ("about", _) => draft with
            {
                Topic = CodeList.NavwarnTypeGeneral.Find(value)
                    ?? throw new ScenarioException($"'{value}' is not a navwarnTypeGeneral, such as Drifting Hazards."),
            },
            ("in", _) => draft with { Area = value },
            ("active", _) when Period().Match(value) is { Success: true } period => draft with
            {
                Active = Range(clock.Read(period.Groups[1].Value), clock.Read(period.Groups[2].Value)),
            },
            ("written with", _) => EncodingQuirkPhrases.Read(draft, value),
            _ => throw Unknown($"{keyword} {value}"),
        };

    private IReadOnlyList<WarningName> Names(MessageSpec draft, string text) =>
        coordinators.Read(text, draft.Name.Series);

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

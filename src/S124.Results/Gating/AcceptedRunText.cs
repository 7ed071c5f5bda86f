using System.Globalization;
using System.Text.Json;

namespace S124.Results.Gating;

/// <summary>
/// An <see cref="AcceptedRun"/> as lines of a text baseline. They are comments to a program that reads only the ids.
/// </summary>
internal static class AcceptedRunText
{
    private const string Prefix = "#s124 ";
    private const string Heading =
        $"{Prefix}note --update-baseline writes these lines. No run may be worse than they say.";

    public static bool Owns(string line) => line.TrimStart().StartsWith(Prefix, StringComparison.Ordinal);

    public static IEnumerable<string> Write(AcceptedRun accepted)
    {
        var run = accepted.Run;
        string[] leftOut = run.LeftOut is { } count ? [Line("left-out", Number(count))] : [];
        string[] scopes = run.Scopes is null ? [] : [Line("scopes", run.Scopes)];
        return
        [
            Heading,
            Line("edition", run.Edition),
            Line("roles", run.Roles),
            .. scopes,
            .. leftOut,
            .. run.Verdicts.Select(verdict => Line("verdict", verdict.Key, Name(verdict.Value))),
            .. run.Attested.Select(item => Line("attested", item)),
            .. run.Denied.Select(item => Line("denied", item)),
            .. accepted.Scenarios.Select(scenario => Line("scenario", [scenario.Key, .. Words(scenario.Value)])),
        ];
    }

    /// <summary>Null where the baseline has no such line.</summary>
    /// <exception cref="InvalidDataException">A line is damaged.</exception>
    public static AcceptedRun? Read(string path, IReadOnlyList<string> lines)
    {
        var own = lines.Index().Where(line => Owns(line.Item)).ToList();
        if (own.Count == 0)
        {
            return null;
        }

        string? edition = null;
        string[]? roles = null;
        string[]? scopes = null;
        int? leftOut = null;
        List<string> attested = [];
        List<string> denied = [];
        Dictionary<string, Verdict> verdicts = [];
        Dictionary<string, ScenarioStanding> scenarios = [];
        foreach (var (index, line) in own)
        {
            try
            {
                Take(line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)[1..]);
            }
            catch (Exception failure) when (failure is FormatException or OverflowException)
            {
                throw Damaged($"{path}:{index + 1}: this line is not as --update-baseline writes it.");
            }
        }

        if (edition is null || roles is null)
        {
            throw Damaged($"{path}: the line '{Prefix}edition' or '{Prefix}roles' is missing.");
        }

        var run = new RunStanding(edition, roles, verdicts, attested, denied, leftOut) { Scopes = scopes };
        return new AcceptedRun(run, scenarios);

        void Take(string[] escapedWords)
        {
            switch (Array.ConvertAll(escapedWords, Uri.UnescapeDataString))
            {
                case ["note", ..]:
                    break;
                case ["edition", var name]:
                    edition = name;
                    break;
                case ["roles", .. var names]:
                    roles = names;
                    break;
                case ["scopes", .. var names]:
                    scopes = names;
                    break;
                case ["left-out", var count]:
                    leftOut = Number(count);
                    break;
                case ["verdict", var profile, var verdict]:
                    verdicts[profile] = Named<Verdict>(verdict);
                    break;
                case ["attested", var item]:
                    attested.Add(item);
                    break;
                case ["denied", var item]:
                    denied.Add(item);
                    break;
                case ["scenario", var id, .. var words]:
                    scenarios[id] = words.Aggregate(ScenarioStanding.Clean, With);
                    break;
                default:
                    throw new FormatException();
            }
        }
    }

    private static InvalidDataException Damaged(string cause) =>
        new($"{cause} Restore it, or delete each line that starts with '{Prefix}' and use --update-baseline.");

    private static IEnumerable<string> Words(ScenarioStanding standing)
    {
        if (standing.IsError)
        {
            yield return "error";
        }

        if (standing.IsSkippedWhole)
        {
            yield return "skipped";
        }

        if (standing.Skips > 0)
        {
            yield return $"skips:{Number(standing.Skips)}";
        }

        foreach (var breach in standing.Breaches)
        {
            yield return $"{Name(breach.Outcome)}:{Name(breach.Harm)}:{breach.Rule}";
        }
    }

    private static ScenarioStanding With(ScenarioStanding standing, string word) =>
        word.Split(':', 3) switch
        {
            ["error"] => standing with { IsError = true },
            ["skipped"] => standing with { IsSkippedWhole = true },
            ["skips", var count] => standing with { Skips = Number(count) },
            [var outcome, var harm, var rule] => standing with
            {
                Breaches = [.. standing.Breaches, new RuleBreach(Named<Outcome>(outcome), Named<Harm>(harm), rule)],
            },
            _ => throw new FormatException(),
        };

    private static string Line(string kind, params IEnumerable<string> words) =>
        Prefix + string.Join(' ', words.Select(Escaped).Prepend(kind));

    private static string Escaped(string word) => Uri.EscapeDataString(word).Replace("%2F", "/").Replace("%3A", ":");

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Number(string text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    private static string Name<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static T Named<T>(string name)
        where T : struct, Enum =>
        Array.FindAll(Enum.GetValues<T>(), value => Name(value) == name) is [var named]
            ? named
            : throw new FormatException();
}

using System.Text.RegularExpressions;
using S124.Model;

namespace S124.Broadcasts.Phrases;

/// <summary>What the text of an in-force bulletin says.</summary>
/// <param name="Series">The words before WARNINGS IN FORCE, in capitals.</param>
/// <param name="AsOf">The time for which the list holds, if the text gives one.</param>
internal sealed record WrittenBulletin(string Series, DateTimeOffset? AsOf, List<NamedWarning> Listed)
{
    /// <summary>The words that say that the list is not complete, if there are any.</summary>
    public string? Limitation { get; init; }

    /// <summary>The first words of the list that are no warning's number, if there are any.</summary>
    public string? Unread { get; init; }
}

/// <summary>Reads the list of an in-force bulletin.</summary>
internal static partial class BulletinText
{
    private const string InForce = @"IN[ -]?FORCE";
    private const string Warnings = @"(WARNINGS?|MESSAGES?|MSGS?)";
    private const string Year = @"(?<seriesYear>(19|20)[0-9]{2})\s?(SERIES\s?[:-]?|:)";

    /// <summary>The bulletin in a message, or null if no sentence of it opens a list of what is in force.</summary>
    public static WrittenBulletin? Of(string text, DateTimeOffset issued)
    {
        if (!text.Contains("FORCE", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var line = OnOneLine(text);
        var opening = OpeningPattern().Match(line);
        if (!opening.Success)
        {
            return null;
        }

        var asOf = opening.Groups["day"].Success ? TimeText.Of(opening, issued)?.Time : null;
        var list = CompletenessPattern().Replace(line[opening.End..], " ");
        var listed = Entries(list, out var rest);
        var saysNone = opening.Groups["none"].Success || NonePattern().IsMatch(list);
        var hasWholeList = listed.Count > 0 != saysNone && IsPastList(rest);
        return new WrittenBulletin(opening.Groups["series"].Value.Trim().ToUpperInvariant(), asOf, listed)
        {
            Limitation = line.Split(". ").FirstOrDefault(LimitsList),
            Unread = hasWholeList ? null : rest,
        };
    }

    /// <summary>
    /// Every warning that the text of a bulletin names, but for those that it cancels. The number of a publication, as
    /// in <c>NM 52/26</c>, is none.
    /// </summary>
    public static IEnumerable<NamedWarning> Named(string text)
    {
        var line = PublicationPattern().Replace(CancelText.WithoutCancelled(OnOneLine(text)), ".");
        var byYear = YearListPattern().Matches(line).SelectMany(list => Entries(list.Value, out _));
        return SerialPattern()
            .Matches(line)
            .Select(WithOwnYear)
            .Concat(byYear)
            .DistinctBy(named => (named.Number, named.Year));
    }

    /// <summary>A full stop is put before each paragraph, so that its number is not read as a warning's.</summary>
    private static string OnOneLine(string text) => Prose.OnOneLine(ParagraphPattern().Replace(text, ". "));

    /// <summary>Reads <c>59/26, 60/26</c> or <c>2026 SERIES: 59, 60</c> for as long as the text goes on so.</summary>
    private static List<NamedWarning> Entries(string list, out string rest)
    {
        var entries = new List<NamedWarning>();
        int? year = null;
        var end = 0;
        foreach (Match entry in EntryPattern().Matches(list))
        {
            if (entry.Groups["seriesYear"].Success)
            {
                year = entry.Groups["seriesYear"].Number;
            }
            else if (entry.Groups["year"].Success)
            {
                entries.Add(WithOwnYear(entry));
            }
            else if (entry.Groups["bare"].Success && year is not null)
            {
                var number = entry.Groups["bare"].Number;
                entries.Add(new NamedWarning("", number, year.Value, $"{number}/{year % 100:00}"));
            }
            else if (entry.Groups["bare"].Success)
            {
                break;
            }

            end = entry.End;
        }

        rest = list[end..];
        return entries;
    }

    /// <summary>Whether the list has ended with its sentence, and no further warning is named after it.</summary>
    private static bool IsPastList(string rest) =>
        EndPattern().IsMatch(rest) && !Named(OnwardPattern().Replace(rest, "")).Any();

    /// <summary>A bulletin that says which warnings are still broadcast lists the older ones too.</summary>
    private static bool LimitsList(string sentence)
    {
        var isAboutBroadcast = BroadcastPattern().IsMatch(sentence) && !ListedPattern().IsMatch(sentence);
        return PartPattern().IsMatch(sentence) || (RecentPattern().IsMatch(sentence) && !isAboutBroadcast);
    }

    private static NamedWarning WithOwnYear(Match match)
    {
        var number = match.Groups["number"];
        var year = match.Groups["year"];
        return new NamedWarning("", number.Number, WarningId.WithCentury(year.Number), $"{number}/{year}");
    }

    /// <summary>As in <c>NAVAREA I WARNINGS IN FORCE AT 271630 UTC FEB 26</c>. The time may be damaged.</summary>
    [GeneratedRegex(
        $@"(?<=^|[.:] ?)(?<none>(THERE ARE )?NO )?(?<series>([A-Z-]{{1,20}} ){{0,4}}?)"
            + $@"(NAVIGATIONAL )?{Warnings} {InForce}\b"
            + $@"( (AS OF|AS AT|AT|ON))?( {TimeText.Pattern}| [0-9]{{3,9}} ?(Z|UTC) [A-Z]{{3}}( [0-9]{{2}}(?=[.:]))?)?",
        Prose.AnyCase
    )]
    private static partial Regex OpeningPattern();

    [GeneratedRegex($@"\bALL (THE )?{InForce} {Warnings} ARE LISTED HERE(IN)?\b", Prose.AnyCase)]
    private static partial Regex CompletenessPattern();

    /// <summary>One year or one number of a list. In <c>60. 2. THE</c>, the 2 starts a paragraph.</summary>
    [GeneratedRegex(
        $@"\G([ ,.:;]|AND\b)*({Year}|(NIL|NONE)\b|({CancelText.Serial}"
            + $@"|(?!(?<!([,:]|AND) ?)[2-9]\. ?[A-Z])(?<bare>[0-9]{{1,5}})(?=[ ,.;(]|$)){CancelText.Subregions})",
        Prose.AnyCase
    )]
    private static partial Regex EntryPattern();

    [GeneratedRegex($@"^([ ,.:;]|{Year})*(NIL|NONE)\b", Prose.AnyCase)]
    private static partial Regex NonePattern();

    [GeneratedRegex(@"^[ ,.]*$|^[ ,.]*[2-9]\. ?[A-Z]|^ ?\. ?[A-Z]|^[ ,.]*(CANCEL|NOTES?)\b", Prose.AnyCase)]
    private static partial Regex EndPattern();

    [GeneratedRegex($@"{CancelText.Serial} ONWARDS?\b", Prose.AnyCase)]
    private static partial Regex OnwardPattern();

    [GeneratedRegex(
        @"\b((SIX|6)[ -]WEEKS?|(42|FORTY[ -]TWO) DAYS|(LAST|PAST) \w+ (DAYS|WEEKS|MONTHS)|ONLY THOSE)\b",
        Prose.AnyCase
    )]
    private static partial Regex RecentPattern();

    [GeneratedRegex(@"\bPART \w+ OF \w+|\bNOT (LISTED|INCLUDED)\b|\bPARTIAL LIST", Prose.AnyCase)]
    private static partial Regex PartPattern();

    [GeneratedRegex(@"\b(ARE|BE) (\w+ )?(BROADCAST|PROMULGATED|TRANSMITTED)\b", Prose.AnyCase)]
    private static partial Regex BroadcastPattern();

    [GeneratedRegex($@"\b(LISTED|INCLUDED|SHOWN|HEREIN)\b|{Warnings} {InForce}", Prose.AnyCase)]
    private static partial Regex ListedPattern();

    [GeneratedRegex(
        @"\b(NMS?|NTMS?|NOTICES?|MARINERS|NOTMAR|EDITIONS?|WEEKS?|CHARTS?|ADVISORY|CIRC|CIRCULAR|PUB)\.?( N[OR]S?\.?)?"
            + $@"(([ ,]|AND\b)+{CancelText.Serial})+",
        Prose.AnyCase
    )]
    private static partial Regex PublicationPattern();

    [GeneratedRegex(@"\b(19|20)[0-9]{2} SERIES:?((?![0-9]{4} SERIES)[0-9(), ]|GEN|AND)*", Prose.AnyCase)]
    private static partial Regex YearListPattern();

    [GeneratedRegex(CancelText.Serial, Prose.AnyCase)]
    private static partial Regex SerialPattern();

    [GeneratedRegex(@"\.?\r?\n\s{0,20}(?=[2-9]\. {0,3}[A-Z])", Prose.AnyCase)]
    private static partial Regex ParagraphPattern();
}

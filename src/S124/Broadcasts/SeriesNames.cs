using System.Text.RegularExpressions;
using S124.Broadcasts.Phrases;
using S124.Model;

namespace S124.Broadcasts;

/// <summary>What the name of a series tells. Every name is in capitals.</summary>
internal static partial class SeriesNames
{
    /// <summary>The code that the encoding guide's examples give to NAVAREA IV and XII.</summary>
    private const string NgaCode = "USXX";

    private const string NoCode = "XX00";

    public static bool IsWorldWide(string words) => WorldWidePattern().IsMatch(words);

    public static bool LooksLikeSeries(string words) => IsWorldWide(words) || WarningWordPattern().IsMatch(words);

    public static Scope ScopeOf(string series) =>
        series switch
        {
            _ when IsWorldWide(series) => Scope.Navarea,
            _ when SubAreaPattern().IsMatch(series) => Scope.SubArea,
            _ when series.Split(' ').Contains("LOCAL") => Scope.Local,
            _ => Scope.Coastal,
        };

    public static string AgencyOf(string series) =>
        series is "NAVAREA IV" or "NAVAREA XII" or "HYDROLANT" or "HYDROPAC" or "HYDROARC" ? NgaCode : NoCode;

    /// <summary>The series that some words of a message mean, or null if that cannot be told.</summary>
    /// <param name="known">The series of the archive.</param>
    public static string? Meant(string words, string own, IEnumerable<string> known)
    {
        var name = WithoutFillers(words);
        var ownName = WithoutFillers(own);
        if (IsWorldWide(name))
        {
            return name == ownName ? own : name;
        }

        var isPartOfOwn = name.Length == 0 || $" {ownName} ".Contains($" {name} ", StringComparison.Ordinal);
        if (isPartOfOwn)
        {
            return own;
        }

        var other = known.FirstOrDefault(series => WithoutFillers(series) == name);
        return other ?? (IsMisspelling(name, ownName) ? own : null);
    }

    /// <summary>
    /// Whether a word is a long name with one letter left out, or with its letters mixed up, as in HYDRLOANT. In a name
    /// of several words, such as NAVAREA II, one letter makes another series.
    /// </summary>
    private static bool IsMisspelling(string word, string name)
    {
        if (name.Length < 8 || name.Contains(' '))
        {
            return false;
        }

        var lacksOneLetter = Enumerable.Range(0, name.Length).Any(index => name.Remove(index, 1) == word);
        return lacksOneLetter || word.Order().SequenceEqual(name.Order());
    }

    private static string WithoutFillers(string words) => Prose.OnOneLine(FillerPattern().Replace(words, " "));

    [GeneratedRegex("^(NAVAREA [A-Z]+|HYDRO(LANT|PAC|ARC))( WARNING)?$", Prose.AnyCase)]
    private static partial Regex WorldWidePattern();

    [GeneratedRegex(@"\bSUB-?AREA\b|^BALTIC SEA\b", Prose.AnyCase)]
    private static partial Regex SubAreaPattern();

    [GeneratedRegex(@"\b(WARN|WARNING|NAVWARN|WZ|NAVTEX|COASTAL|AVURNAV)$", Prose.AnyCase)]
    private static partial Regex WarningWordPattern();

    [GeneratedRegex(
        @"\b(MSGS?|MESSAGES?|NAVIGATIONAL|NAV|WARN|WARNINGS?|BULLETIN|MY|OUR|NUMBERS?|N[OR])\b\.?",
        Prose.AnyCase
    )]
    private static partial Regex FillerPattern();
}

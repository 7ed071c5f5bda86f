using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using S124.Conformance.Core;

namespace S124.Conformance.Voyages;

/// <summary>Another way to write the same data.</summary>
/// <param name="Breaks">The clause that this way breaks, or null where it is legal.</param>
internal sealed record Spelling(Func<string, string> Rewrite, string? Breaks = null, Encoding? Encoding = null);

/// <summary>
/// The spellings that a scenario can ask for. They rewrite the suite's own datasets: default namespace, double quotes,
/// and each member in a block of its own.
/// </summary>
internal static class Spellings
{
    private const string Instant = "publicationTime|cancellationDate";
    private const string Times = @"publicationTime|cancellationDate|timeOfDay\w+";
    private const string Words = @"(?:\w+:)?(?:text|name)";
    private const string Wgs84 = "http://www.opengis.net/def/crs/EPSG/0/4326";

    /// <summary>The compiled patterns, of which there are more than the runtime's own cache holds.</summary>
    private static readonly ConcurrentDictionary<string, Regex> Patterns = new();

    public static IReadOnlyDictionary<string, Spelling> All { get; } =
        new Dictionary<string, Spelling>
        {
            ["a prefix for S-124"] = new(xml => Prefixed(xml, "S124")),
            ["generated prefixes"] = new(xml =>
                Renamed(Renamed(Renamed(Prefixed(xml, "ns4"), "gml", "ns1"), "S100", "ns2"), "xlink", "ns3")
            ),
            ["namespaces declared where they are used"] = new(xml =>
                Replace(
                    xml,
                    "<gml:(pos|posList)>([^<]*)</gml:\\1>",
                    "<$1 xmlns=\"http://www.opengis.net/gml/3.2\">$2</$1>"
                )
            ),
            ["no XML declaration"] = new(xml => Replace(xml, @"^<\?xml[^>]*>\s*", "")),
            ["a byte-order mark"] = new(xml => $"\uFEFF{xml}"),
            ["Windows line endings"] = new(xml => xml.ReplaceLineEndings("\r\n")),
            ["no space between elements"] = new(xml => Replace(xml, @">\s+<", "><")),
            ["single quotes"] = new(xml => Replace(xml, "=(?<=<[^>]*)\"([^\"]*)\"", "='$1'")),
            ["comments and processing instructions"] = new(WithComments),
            ["CDATA sections"] = new(xml =>
                ReplaceText(xml, Words, text => $"<![CDATA[{System.Net.WebUtility.HtmlDecode(text)}]]>")
            ),
            ["character references"] = new(xml =>
                ReplaceText(xml, Words, text =>
                    string.Concat(
                        System.Net.WebUtility.HtmlDecode(text).EnumerateRunes().Select(rune => $"&#x{rune.Value:X};")
                    )
                )
            ),
            ["end tags on empty elements"] = new(xml => Replace(xml, @"<([\w:]+)([^<>]*)/>", "<$1$2></$1>")),
            ["line breaks and tabs between coordinates"] = new(xml =>
                ReplaceText(xml, "gml:pos(?:List)?", list =>
                    $"\n {list.Replace(" ", "\t\n", StringComparison.Ordinal)} "
                )
            ),
            ["exponents in coordinates"] = new(xml =>
                ReplaceText(xml, "gml:pos(?:List)?", list =>
                    Replace(list, @"(?<![\d.])\d{2,3}(?:\.\d+)?", WithExponent)
                )
            ),
            ["1 and 0 for true and false"] = new(xml =>
                Replace(xml, "(?<=>)(?:true|false)(?=<)", truth => truth == "true" ? "1" : "0")
            ),
            ["+00:00 for Z"] = new(xml =>
                ReplaceText(xml, Times, time => time.Replace("Z", "+00:00", StringComparison.Ordinal))
            ),
            ["the members in reverse order"] = new(xml =>
                Replace(xml, @"(?s)(?<=<members>).*(?=\n\s*</members>)", Reversed)
            ),
            ["links in one direction only"] = new(xml =>
                Replace(xml, @"\s*<(?:theReferences|affects|thePositionProvider) [^>]*>", "")
            ),
            ["the reference system on each geometry"] = new(xml =>
                Replace(xml, "(<S100:(?:Point|Curve|Surface) )", $"$1srsName=\"{Wgs84}\" srsDimension=\"2\" ")
            ),
            ["UTF-16"] = new(xml => $"\uFEFF{Replace(xml, "UTF-8(?=\"\\?>)", "UTF-16")}", "8.4", Encoding.Unicode),
            ["ISO-8859-1"] = new(
                xml =>
                    Replace(Replace(xml, "UTF-8(?=\"\\?>)", "ISO-8859-1"), "[^\0-\xFF]+", wide =>
                        string.Concat(wide.EnumerateRunes().Select(rune => $"&#{rune.Value};"))
                    ),
                "8.4",
                Encoding.Latin1
            ),
            ["times in basic format"] = new(xml => ReplaceText(xml, Times, Basic), "5.4.1"),
            ["times without a zone"] = new(xml => ReplaceText(xml, Times, time => time[..^1]), "6.2.2"),
            ["times in another zone"] = new(xml => ReplaceText(xml, Instant, InAnotherZone), "6.2.2"),
            ["labels without codes"] = new(xml => Replace(xml, "(?<!Measurement) code=\"[0-9]+\"", ""), "4.3.1"),
            ["links without titles"] = new(xml => Replace(xml, " xlink:title=\"[^\"]*\"", ""), "8.1.1"),
            ["a URN for the reference system"] = new(
                xml => xml.Replace(Wgs84, "urn:ogc:def:crs:EPSG::4326", StringComparison.Ordinal),
                "8.1.1"
            ),
            ["EPSG:4326 for the reference system"] = new(
                xml => xml.Replace(Wgs84, "EPSG:4326", StringComparison.Ordinal),
                "8.1.1"
            ),
            ["no reference system"] = new(xml => Replace(xml, @"(?s)<gml:boundedBy>.*?</gml:boundedBy>", ""), "6.2"),
            ["the names of IHO's test data"] = new(InTestDialect, "8.1.1"),
        };

    /// <summary>
    /// The names of the legal ones. Those that look for the writer's own element names come before those that change
    /// the names.
    /// </summary>
    public static IReadOnlyList<string> Legal { get; } =
    [.. All.Where(spelling => spelling.Value.Breaks is null).Select(spelling => spelling.Key).Reverse()];

    /// <summary>Rewrites a dataset in several legal spellings at once.</summary>
    public static string Apply(string xml, IEnumerable<string> legal) =>
        Legal.Intersect(legal).Aggregate(xml, (text, name) => All[name].Rewrite(text));

    public static Spelling Named(string name) =>
        All.GetValueOrDefault(name)
        ?? throw new ScenarioException(
            $"There is no spelling '{name}'. The spellings are: {string.Join("; ", All.Keys)}."
        );

    /// <summary>
    /// The same data as IHO's S-164 test data has it. It comes after any other spelling, so it allows for any prefix.
    /// </summary>
    public static string InTestDialect(string xml)
    {
        xml = xml.Replace("/S124/gml/2.0", "/S124/2.0", StringComparison.Ordinal);
        xml = Replace(
            xml,
            @"(<(?:\w+:)?nameOfSeries>[^<]*</[^>]*>)(\s*)<(\w+:|)nationality>([^<]*)</[^>]*>",
            "<${3}countryName>$4</${3}countryName>$2$1"
        );
        xml = ReplaceText(xml, $@"(?:\w+:)?(?:{Times})", Basic);
        return Replace(xml, @"\s*<\w+:date>(\d{4})-(\d\d)-(\d\d)</\w+:date>\s*", "$1$2$3");
    }

    /// <example>54.5 gives 5.45E1.</example>
    private static string WithExponent(string number)
    {
        var whole = number.Split('.')[0];
        return $"{number[0]}.{number[1..].Replace(".", "", StringComparison.Ordinal)}E{whole.Length - 1}";
    }

    private static string Basic(string time) => Replace(time, "(?<!T.*)-|:", "");

    private static string InAnotherZone(string time) =>
        DateTimeOffset
            .Parse(time, CultureInfo.InvariantCulture)
            .ToOffset(TimeSpan.FromHours(-9.5))
            .ToString("yyyy-MM-dd'T'HH:mm:ss.FFFzzz", CultureInfo.InvariantCulture);

    private static string Reversed(string members) =>
        string.Concat(
            Pattern(@"(?s)\s*<([A-Z]\w+) .*?</\1>").Matches(members).Select(member => member.Value).Reverse()
        );

    /// <summary>
    /// IHO's test dialect and the draft have a prefix already, and the draft's inner elements may have none.
    /// </summary>
    private static string Prefixed(string xml, string prefix) =>
        Pattern(@"<\w+:Data[sS]et\s").IsMatch(xml)
            ? Renamed(xml, "S124", prefix)
            : Replace(Replace(xml, @"<(/?)(\w+[\s/>])", $"<$1{prefix}:$2"), " xmlns=", $" xmlns:{prefix}=");

    private static string Renamed(string xml, string from, string to) =>
        Replace(xml, $"{from}(?:(?<=[</ ]{from})(?=:)|(?<=xmlns:{from})(?==))", to);

    /// <summary>Comments stand within values, and hold elements that would change the meaning if they were read.</summary>
    private static string WithComments(string xml)
    {
        const string PastExpiry = "<cancellationDate>2020-01-01T00:00:00Z</cancellationDate>";
        var inValues = Replace(xml, @"(<(?:\w+:)?(?:text|warningNumber)>\w)", "$1<!-- <year>1999</year> -->");
        var inPreamble = Replace(inValues, "(<NavwarnPreamble [^>]*>)", $"$1<!-- {PastExpiry} -->");
        return Replace(inPreamble, "(<members>)", "$1<?page break?><!-- <NavwarnPart/> -->");
    }

    /// <summary>Rewrites the text of each element whose name fits.</summary>
    private static string ReplaceText(string xml, string names, Func<string, string> replace) =>
        Pattern($"(<(?:{names})>)([^<]+)")
            .Replace(xml, match => match.Groups[1].Value + replace(match.Groups[2].Value));

    private static Regex Pattern(string pattern) => Patterns.GetOrAdd(pattern, text => new Regex(text));

    private static string Replace(string text, string pattern, string replacement) =>
        Pattern(pattern).Replace(text, replacement);

    private static string Replace(string text, string pattern, Func<string, string> replace) =>
        Pattern(pattern).Replace(text, match => replace(match.Value));
}

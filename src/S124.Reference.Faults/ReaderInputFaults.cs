using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using static S124.Reference.Faults.ReaderFaults;

namespace S124.Reference.Faults;

/// <summary>Mistakes of parsers that only an unusual, valid dataset brings out.</summary>
internal static class ReaderInputFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            Numbers("16-bit-numbers", "5.4.1", "Holds a warning number in 16 bits.", "warningNumber", number =>
                (ushort)(int)number
            ),
            Numbers("float-numbers", "5.4.1", "Holds a warning number in a 32-bit float.", "warningNumber", number =>
                (float)number
            ),
            Numbers("polar-clamp", "8.8", "Clamps latitudes to those of a web map.", "lat", degrees =>
                Math.Clamp(degrees, -85.05, 85.05)
            ),
            Numbers("wraps-180", "8.8", "Turns 180° east into 180° west.", "lon", degrees =>
                degrees == 180 ? -180 : degrees
            ),
            Spoils("zero-is-absent", "5.4.1", "Takes a bearing of 0 for no value.", "textOffsetBearing", node =>
                node["textOffsetBearing"] = (int)node["textOffsetBearing"]! is 0
                    ? null
                    : (int)node["textOffsetBearing"]!
            ),
            Texts(
                "32-bit-clock",
                "6.2.2",
                "Holds an expiry in 32 bits of seconds.",
                "cancellationDate",
                InSigned32Bits
            ),
            Texts("short-series-names", "8.4", "Keeps 64 characters of a series name.", "nameOfSeries", name =>
                name[..Math.Min(name.Length, 64)]
            ),
            Texts("cuts-long-text", "8.4", "Keeps 4,000 characters of a text.", "text", text =>
                text[..Math.Min(text.Length, 4000)]
            ),
            Texts("first-plane-only", "8.4", "Drops characters past U+FFFF.", "text", text =>
                string.Concat(text.Where(letter => !char.IsSurrogate(letter)))
            ),
            Texts("unescapes-twice", "8.4", "Decodes entities a second time.", "text", WebUtility.HtmlDecode),
            Texts("joins-lines", "8.4", "Turns line breaks into spaces.", "text", text => text.Replace('\n', ' ')),
            Texts("guesses-types", "8.4", "Takes a name of digits for a number.", "name", name =>
                int.TryParse(name, out var number) ? $"{number}" : name
            ),
            Keeps("two-holes", "8.8", "holes", 2),
            Keeps("1024-vertices", "8.8", "line", 1024),
            Keeps("128-parts", "4.3", "parts", 128),
            Keeps("two-localities", "4.3", "locality", 2),
            Keeps("one-label", "4.3", "textPlacements", 1),
            Refuses("32-kb-buffer", "8.1.1", "Reads only the first 32 KB of a file.", @"(?s)\A.{32769}"),
            Refuses("no-end-of-day", "8.1.1", "Does not know that 24:00:00 is a time.", "T24:00:00"),
            Refuses(
                "needs-english",
                "8.1.1",
                "Fails on a dataset with no English.",
                @"(?s)\A(?!.*<language>eng<).*<language>"
            ),
            Refuses(
                "needs-text",
                "8.1.1",
                "Fails on a part that has a detailed type and no text.",
                @"<warningInformation>\s*<navwarnTypeDetails"
            ),
        ];

    private static SeededFault Numbers(
        string id,
        string clause,
        string mistake,
        string field,
        Func<double, double> held
    ) =>
        Spoils(id, clause, mistake, field, node =>
            node[field] = held(double.Parse(node[field]!.ToJsonString(), CultureInfo.InvariantCulture))
        );

    private static SeededFault Texts(
        string id,
        string clause,
        string mistake,
        string field,
        Func<string, string> held
    ) => Spoils(id, clause, mistake, field, node => node[field] = held((string)node[field]!));

    private static SeededFault Keeps(string id, string clause, string list, int most) =>
        Spoils($"keeps-{id}", clause, $"Keeps only the first {most} of '{list}'.", list, node =>
            node[list] = new JsonArray([.. node[list]!.AsArray().Take(most).Select(item => item!.DeepClone())])
        );

    private static string InSigned32Bits(string time)
    {
        var exact = DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);
        var lost = exact.ToUnixTimeSeconds() - (int)exact.ToUnixTimeSeconds();
        return exact.AddSeconds(-lost).ToString("O");
    }
}

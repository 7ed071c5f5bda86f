using System.Net;
using S124.Adapters;
using S124.Model;
using static S124.Reference.Faults.ProducerFaults;

namespace S124.Reference.Faults;

/// <summary>Mistakes of authoring systems that only an awkward order brings out.</summary>
internal static class ProducerInputFaults
{
    private const int Piracy = 12;
    private const int OtherHazards = 5;

    public static IEnumerable<SeededFault> All =>
        [
            Hears("lacks-a-topic", "4.5", "Files piracy under other hazards.", content =>
                content with
                {
                    Topic = content.Topic == Piracy ? OtherHazards : content.Topic,
                }
            ),
            Draws("first-hole-only", "8.8", "Draws only the first hole of an area.", figure =>
                figure with
                {
                    Holes = figure.Holes?.Take(1).ToList(),
                }
            ),
            Draws("256-vertices", "8.8", "Keeps the first 256 positions of a figure.", figure =>
                figure with
                {
                    Positions = [.. figure.Positions.Take(256)],
                }
            ),
            Hears("zero-is-no-position", "8.8", "Takes 0° N 0° E for no position.", content =>
                content with
                {
                    Geometry = [.. content.Geometry.Where(figure => figure.Positions[0] != new LatLon(0, 0))],
                }
            ),
            Hears("one-kind-of-figure", "8.8", "Draws only the figures of the first one's kind.", content =>
                content with
                {
                    Geometry = [.. content.Geometry.Where(figure => figure.Kind == content.Geometry[0].Kind)],
                }
            ),
            Writes("cuts-text", "Cuts a text at 300 characters.", text => text[..Math.Min(text.Length, 300)]),
            Writes("first-plane-only", "Drops characters past U+FFFF.", text =>
                string.Concat(text.Where(letter => !char.IsSurrogate(letter)))
            ),
            Writes("keeps-entities", "Leaves what looks like an entity unescaped.", WebUtility.HtmlDecode),
            Writes("doubles-apostrophes", "Stores a text as it was escaped for SQL.", text =>
                text.Replace("'", "''", StringComparison.Ordinal)
            ),
            Hears("first-is-english", "4.4", "Takes the first text for the English one.", content =>
                content with
                {
                    Text = new Dictionary<string, string>(content.Text) { ["eng"] = content.Text.First().Value },
                }
            ),
            Hears("32-bit-clock", "9.3", "Cannot hold an expiry after 2038.", content =>
                content with
                {
                    Expires = content.Expires?.ToUnixTimeSeconds() > int.MaxValue ? null : content.Expires,
                }
            ),
            Amends("summer-time", "6.2.2", "Is an hour ahead from April to September.", InSummerTime),
            Cancels("cancels-fifty", "9.3", "Names at most 50 warnings to cancel.", (references, _) =>
                references with
                {
                    Warnings = [.. references.Warnings.Take(50)],
                }
            ),
            Fault(
                "two-digit-numbers",
                "8.7",
                "Starts its numbers again after 99.",
                new() { Number = year => (year.Count % 99) + 1 }
            ),
            Fault(
                "bulletin-of-a-hundred",
                "8.1.2",
                "Lists only the first hundred numbers in a bulletin.",
                new() { Lists = (warning, now) => warning.IsListedAt(now) && warning.Dataset.Id.Number <= 100 }
            ),
            Fault(
                "bulletin-needs-position",
                "8.1.2",
                "Leaves warnings with no position out of the bulletin.",
                new() { Lists = (warning, now) => warning.IsListedAt(now) && warning.Dataset.Shapes.Any() }
            ),
        ];

    private static SeededFault Writes(string id, string mistake, Func<string, string> spoil) =>
        Hears(id, "4.4", mistake, content =>
            content with
            {
                Text = content.Text.ToDictionary(text => text.Key, text => spoil(text.Value)),
            }
        );

    private static Dataset InSummerTime(Dataset dataset)
    {
        var time = dataset.Preamble.PublicationTime;
        var local = time.Month is >= 4 and <= 9 ? time.AddHours(1) : time;
        return dataset with { Preamble = dataset.Preamble with { PublicationTime = local } };
    }
}

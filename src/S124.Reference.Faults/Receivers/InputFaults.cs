using System.Text;
using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>
/// Mistakes that only some content, number, name, time or size brings out. Each id starts with "input-".
/// </summary>
internal static class InputFaults
{
    private const int Piracy = 12;
    private const int DangerousWreck = 73;
    private const int DeadWhaleAdrift = 74;

    private static readonly StoreRules Right = StoreRules.Standard;

    public static IEnumerable<SeededFault> All =>
        [.. OfContent, .. OfGeometry, .. OfText, .. OfKeys, .. OfTimes, .. OfSizes, .. OfOrder, .. OfDisplay];

    private static IEnumerable<SeededFault> OfContent =>
        [
            Drops("piracy", "Has no row for the topic of piracy.", IsPiracy),
            DropsPart("hazard", "Has no symbol for one kind of hazard.", part =>
                part.NavwarnTypeDetails is [{ Code: DeadWhaleAdrift }]
            ),
            DropsPart("restriction", "Knows only the first restrictions.", part =>
                part.Restriction == Restriction.SpeedRestricted
            ),
            DropsPart("feature-names", "Expects one name at most.", part => part.FeatureNames.Count > 1),
            DropsPart("affected-area", "Fails on a feature that is no part.", part => part.AreasAffected.Count > 0),
            DropsPart("no-text", "Needs a text in each part.", part => part.Information.Count == 0),
            Rules(
                "national-cannot-cancel",
                "9.3",
                "Obeys no cancellation that lacks English.",
                new() { Cancelled = dataset => HasOnlyFrench(dataset) ? [] : Right.Cancelled(dataset) }
            ),
            Rules(
                "wreck-never-expires",
                "9.3",
                "Takes a wreck for permanent.",
                new() { HasExpired = (dataset, now) => !IsWreck(dataset) && Right.HasExpired(dataset, now) }
            ),
            Rules(
                "piracy-outlives-bulletin",
                "9.2.1",
                "Lets no bulletin end a piracy warning.",
                new() { IsPrior = (dataset, bulletin) => !IsPiracy(dataset) && Right.IsPrior(dataset, bulletin) }
            ),
            Rules(
                "bulletin-with-charts",
                "9.2.1",
                "Takes a bulletin that names a chart for a warning.",
                new() { IsBulletin = each => each.IsBulletin && each.Preamble.AffectedChartPublications.Count == 0 }
            ),
        ];

    private static IEnumerable<SeededFault> OfGeometry =>
        [
            DropsShape("hole", "Cannot store an inner ring.", shape => shape is SurfaceShape { Holes.Count: > 0 }),
            DropsShape("three-point-arc", "Knows no arc by three points.", shape =>
                shape is CurveShape { Segments: [ArcByPoints] }
            ),
            DropsShape("zero-is-absent", "Takes a latitude of 0 for none.", shape =>
                shape.Positions.Any(position => position.Latitude == 0)
            ),
            DropsShape("at-180", "Takes a longitude of 180° for out of range.", shape =>
                shape.Positions.Any(position => position.Longitude >= 180)
            ),
            DropsShape("mercator-limit", "Has no chart beyond 85° north.", shape =>
                shape.Positions.Any(position => position.Latitude > 85)
            ),
        ];

    private static IEnumerable<SeededFault> OfText =>
        [
            DropsText("apostrophe", "Pastes the text into SQL.", text => text.Contains('\'')),
            DropsText("astral", "Stores three bytes to a character at most.", text => text.Any(char.IsSurrogate)),
            DropsText("text-buffer", "Has room for 4,096 characters.", text => text.Length > 4096),
            Drops("no-english", "Needs an English text.", HasOnlyFrench),
            Drops("series-in-path", "Uses the series as a folder's name.", dataset => dataset.Id.Series.Contains('/')),
        ];

    private static IEnumerable<SeededFault> OfKeys =>
        [
            Keyed("16-bit-key", "Keeps 16 bits of a number.", id => id with { Number = (ushort)id.Number }),
            Keyed("float-key", "Keeps a number as a float.", id => id with { Number = (int)(float)id.Number }),
            Keyed("short-name-key", "Keeps 64 characters of a name.", id =>
                id with
                {
                    Series = id.Series[..Math.Min(id.Series.Length, 64)],
                }
            ),
            Keyed("joined-key", "Joins the name and the number with nothing between.", id =>
                id with
                {
                    Series = $"{id.Series}{id.Number}",
                    Number = 0,
                }
            ),
            Keyed("ascii-key", "Turns each letter beyond ASCII into a question mark.", id =>
                id with
                {
                    Series = Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(id.Series)),
                }
            ),
            Rules(
                "cancels-by-prefix",
                "9.2.1",
                "Also cancels the numbers that begin with the one named.",
                new() { Cancelled = dataset => Right.Cancelled(dataset).SelectMany(WithOneMoreDigit) }
            ),
        ];

    private static IEnumerable<SeededFault> OfTimes =>
        [
            Rules(
                "expiry-in-31-bits",
                "9.2.1",
                "Keeps a cancellation date as 31 bits of seconds.",
                new()
                {
                    HasExpired = (dataset, now) =>
                        (int?)dataset.Preamble.CancellationDate?.ToUnixTimeSeconds() <= (int)now.ToUnixTimeSeconds(),
                }
            ),
            Drops("leap-day", "Gives February 28 days.", dataset =>
                dataset.Preamble.PublicationTime is { Month: 2, Day: 29 }
            ),
            DropsPart("truncated-date", "Needs a year in each date.", part =>
                part.FixedDateRanges.Any(range => range.DateStart is { Year: null })
            ),
        ];

    private static IEnumerable<SeededFault> OfSizes =>
        [
            DropsShape("vertex-buffer", "Has room for 1,024 vertices.", shape => shape.Positions.Count() > 1024),
            Drops("part-buffer", "Has room for 64 parts.", dataset => dataset.Parts.Count > 64),
            InDelivery("input-file-buffer", "9.2.1", "Has room for a file of 48 KiB.", files =>
                files.Where(file => file.Bytes.Length <= 48 * 1024)
            ),
            Rules(
                "bulletin-buffer",
                "9.2.1",
                "Reads 128 entries of a bulletin.",
                new() { Listed = bulletin => Right.Listed(bulletin).Take(128) }
            ),
            InTaking("input-holds-256", "9.2.1", "Has room for 256 datasets.", (_, held) => held.Count() >= 256),
            InTaking("input-holds-1024", "9.2.1", "Has room for 1,024 datasets.", (_, held) => held.Count() >= 1024)
                .Warned(),
        ];

    private static IEnumerable<SeededFault> OfOrder =>
        [
            Rules(
                "first-references-only",
                "9.3",
                "Looks for a cancellation only in the first References.",
                new() { Cancelled = each => Right.Cancelled(each with { References = [.. each.References.Take(1)] }) }
            ),
            Rules(
                "last-references-only",
                "9.2.1",
                "Knows a bulletin only by its last References.",
                new() { IsBulletin = each => each.References is [.., { Category: ReferenceCategory.InForce }] }
            ),
            InStore(
                "input-stops-at-unknown-target",
                "9.3",
                "Gives up on a cancellation at the first warning that it does not hold.",
                StopsAtUnknownTarget
            ),
            new(
                "input-fileless-not-stored",
                Role.Receiver,
                "9.3",
                "Stores only the deliveries that bring a dataset, so a restart undoes a fileless cancellation.",
                () => new ConfigurableReceiver { Stored = (journal, _) => journal.Where(BringsDataset) }
            ),
        ];

    private static IEnumerable<SeededFault> OfDisplay =>
        [
            Shows(
                "hole-not-drawn",
                "11.1.2",
                "Cannot draw an area with a hole.",
                new()
                {
                    IsDrawn = (row, part) => row.IsDrawn && part.Geometry is not [SurfaceShape { Holes.Count: > 0 }],
                }
            ),
            Shows(
                "text-cut-short",
                "11.1.1",
                "Shows the first 1,000 characters of a text.",
                new()
                {
                    Text = (part, language) => string.Concat(PartText.Preferring(part, language)?.Take(1000) ?? []),
                }
            ),
        ];

    private static bool BringsDataset(ReceiveRequest delivery) =>
        delivery.Files.Any(file => file.Path.EndsWith(".GML", StringComparison.Ordinal));

    private static bool IsPiracy(Dataset dataset) => dataset.Preamble.NavwarnTypeGeneral.Code == Piracy;

    private static bool IsWreck(Dataset dataset) =>
        dataset.Parts.Any(part => part.NavwarnTypeDetails.Contains(CodeListValue.Listed(DangerousWreck)));

    private static bool HasOnlyFrench(Dataset dataset) => dataset.Identification.Language == "fra";

    private static IEnumerable<WarningId> WithOneMoreDigit(WarningId id) =>
        Enumerable.Range(0, 10).Select(digit => id with { Number = (id.Number * 10) + digit, Mrn = null }).Append(id);

    /// <summary>A lone target is remembered, so only a list with an unknown warning in it shows the fault.</summary>
    private static ConfigurableStore StopsAtUnknownTarget()
    {
        ConfigurableStore? store = null;
        store = new ConfigurableStore(new StoreRules { Cancelled = Targets });
        return store;

        IEnumerable<WarningId> Targets(Dataset dataset)
        {
            var named = Right.Cancelled(dataset).ToList();
            return named.Count == 1 ? named : named.TakeWhile(store!.Holds);
        }
    }

    private static SeededFault Drops(string id, string mistake, Func<Dataset, bool> refuses) =>
        InTaking($"input-{id}", "9.2.1", mistake, (dataset, _) => refuses(dataset));

    private static SeededFault DropsPart(string id, string mistake, Func<NavwarnPart, bool> refuses) =>
        Drops(id, mistake, dataset => dataset.Parts.Any(refuses));

    private static SeededFault DropsShape(string id, string mistake, Func<Shape, bool> refuses) =>
        DropsPart(id, mistake, part => part.Geometry.Any(refuses));

    private static SeededFault DropsText(string id, string mistake, Func<string, bool> refuses) =>
        DropsPart(id, mistake, part => part.Information.Any(information => refuses(information.Text)));

    private static SeededFault Keyed(string id, string mistake, Func<WarningId, WarningId> key) =>
        Rules(id, "9.2.1", mistake, new() { Identity = key });

    private static SeededFault Rules(string id, string clause, string mistake, StoreRules rules) =>
        InRules($"input-{id}", clause, mistake, rules);

    private static SeededFault Shows(string id, string clause, string mistake, DisplayRules rules) =>
        new($"input-{id}", Role.Receiver, clause, mistake, () => new ConfigurableReceiver { DisplayRules = rules });
}

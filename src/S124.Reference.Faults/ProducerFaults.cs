using System.Text;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Geometry.Geodesy;
using S124.Gml;
using S124.Model;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults;

/// <summary>Mistakes of authoring systems, several of them seen in real data.</summary>
internal static class ProducerFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            Fault(
                "reuses-number",
                "8.7",
                "Gives a cancelled warning's number to the next.",
                new() { Number = year => year.Count(issued => !issued.IsCancelled) + 1 }
            ),
            Fault("skips-numbers", "1.4.2", "Counts in twos.", new() { Number = year => (2 * year.Count) + 1 })
                .Warned(),
            Fault(
                "bulletin-omits-live",
                "8.1.2",
                "Leaves out of the bulletin what is over a week old.",
                new()
                {
                    Lists = (warning, now) =>
                        warning.IsListedAt(now) && warning.Dataset.Preamble.PublicationTime > now.AddDays(-7),
                }
            ),
            Fault(
                "bulletin-of-this-year",
                "8.1.2",
                "Leaves last year's warnings out of the bulletin.",
                new() { Lists = (warning, now) => warning.IsListedAt(now) && warning.Dataset.Id.Year == now.Year }
            ),
            Fault(
                "bulletin-lists-expired",
                "8.1.3",
                "Keeps expired warnings in the bulletin.",
                new() { Lists = (warning, _) => !warning.IsCancelled }
            ),
            Fault(
                "bulletin-lists-cancelled",
                "8.1.3",
                "Keeps cancelled warnings in the bulletin.",
                new() { Lists = (warning, now) => !warning.Dataset.HasExpiredAt(now) }
            ),
            Amends(
                "never-no-message",
                "8.1.4",
                "With nothing on hand, issues a bulletin that lists only itself.",
                ListsItself
            ),
            Amends("cancels-by-text", "9.3", "Cancels in the text, with no References.", CancelByText),
            Cancels(
                "cancels-by-plain-reference",
                "9.3",
                "Gives a cancellation the category of a plain reference.",
                (references, _) => references with { Category = ReferenceCategory.WarningReference }
            ),
            Cancels(
                "cancels-first-only",
                "9.3",
                "Names only the first of several warnings to cancel.",
                (references, _) => references with { Warnings = [references.Warnings[0]] }
            ),
            Cancels(
                "cancels-year-as-number",
                "9.3",
                "Gives the year as the number of the warning to cancel.",
                (references, _) =>
                    references with
                    {
                        Warnings = [.. references.Warnings.Select(id => id with { Number = id.Year })],
                    }
            ),
            Cancels(
                "cancels-in-this-year",
                "9.3",
                "Names the warning to cancel with the current year.",
                (references, own) =>
                    references with
                    {
                        Warnings =
                        [
                            .. references.Warnings.Select(id =>
                                id.Year == own.Year ? id : id with { Year = own.Year, Mrn = null }
                            ),
                        ],
                    }
            ),
            Fault(
                "omits-fileless-half",
                "9.3",
                "Sends a cancelling dataset with no fileless cancellation.",
                new() { Sends = contents => contents.Take(1) }
            ),
            Fault(
                "fileless-half-only",
                "9.3",
                "Sends a fileless cancellation with no cancelling dataset.",
                new() { Sends = contents => contents.Count > 1 ? contents.Skip(1) : contents }
            ),
            Fault(
                "omits-temporal-extent",
                "12.2.2",
                "States the expiry in the dataset, and not in the catalogue.",
                new() { Sends = contents => contents.Select(WithoutExtent) }
            ),
            Fault(
                "changes-after-signing",
                "S-100 17-4.2",
                "Adds a line end to the file after signing it.",
                new() { Sends = contents => contents.Select(Appended) }
            ),
            Hears("forgets-expiry", "9.3", "Writes no cancellationDate.", content => content with { Expires = null }),
            Hears("english-only", "4.4", "Drops all but the English text.", content =>
                    content with
                    {
                        Text = content.Text.Where(text => text.Key == "eng").ToDictionary(),
                    }
                )
                .Warned(),
            Draws("swaps-axes", "6.2", "Writes the longitude first.", figure =>
                figure with
                {
                    Positions = [.. figure.Positions.Select(position => new LatLon(position.Lon, position.Lat))],
                }
            ),
            Draws("drops-hemisphere", "8.8", "Takes south for north and west for east.", figure =>
                figure with
                {
                    Positions =
                    [
                        .. figure.Positions.Select(position => new LatLon(
                            Math.Abs(position.Lat),
                            Math.Abs(position.Lon)
                        )),
                    ],
                }
            ),
            Draws("fills-holes", "8.8", "Draws only the outside of an area.", figure => figure with { Holes = null }),
            Draws("radius-in-miles", "8.8", "Writes a radius in miles and calls it metres.", figure =>
                figure with
                {
                    RadiusMetres = figure.RadiusMetres / Wgs84.NauticalMile,
                }
            ),
            Amends("local-time", "6.2.2", "Writes its local time and calls it UTC.", InLocalTime),
            Fault(
                "basic-format-times",
                "5.4.1",
                "Writes times without their hyphens and colons.",
                new() { Encode = InBasicFormat }
            ),
            Fault("latin-1", "8.4", "Encodes files in ISO-8859-1.", new() { Encode = InLatin1 }),
            Amends("one-file-name", "9.7", "Gives every dataset the same file name.", dataset =>
                dataset with
                {
                    Identification = dataset.Identification with { FileIdentifier = "124XX00NAVWARN.GML" },
                }
            ),
            Amends("always-coastal", "1.4.2", "Gives every warning the coastal type.", dataset =>
                dataset.Id.Type == dataset.Id.Scope.Warning ? Coastal(dataset) : dataset
            ),
        ];

    public static SeededFault Fault(string id, string clause, string mistake, ProducerRules rules) =>
        new($"producer-{id}", Role.Producer, clause, mistake, () => new ConfigurableProducer(rules));

    public static SeededFault Amends(string id, string clause, string mistake, Func<Dataset, Dataset> amend) =>
        Fault(id, clause, mistake, new() { Amend = amend });

    public static SeededFault Cancels(
        string id,
        string clause,
        string mistake,
        Func<References, WarningId, References> amend
    ) =>
        Amends(id, clause, mistake, dataset =>
            dataset.References is [{ Category: ReferenceCategory.WarningCancellation } references]
                ? dataset with
                {
                    References = [amend(references, dataset.Id)],
                }
                : dataset
        );

    public static SeededFault Hears(
        string id,
        string clause,
        string mistake,
        Func<WarningContent, WarningContent> mishear
    ) =>
        Fault(
            id,
            clause,
            mistake,
            new() { Hears = order => order.Warning is { } content ? order with { Warning = mishear(content) } : order }
        );

    public static SeededFault Draws(string id, string clause, string mistake, Func<Figure, Figure> misdraw) =>
        Hears(id, clause, mistake, content => content with { Geometry = [.. content.Geometry.Select(misdraw)] });

    private static Dataset ListsItself(Dataset dataset)
    {
        if (dataset.References is not [{ NoMessageOnHand: true } list])
        {
            return dataset;
        }

        return dataset with
        {
            References = [list with { NoMessageOnHand = false, Warnings = [dataset.Id] }],
        };
    }

    private static Dataset CancelByText(Dataset dataset)
    {
        if (dataset.References is not [{ Category: ReferenceCategory.WarningCancellation } references])
        {
            return dataset;
        }

        var text = new LocalText("eng", $"CANCEL {string.Join(", ", references.Warnings)}.");
        return dataset with { References = [], Parts = [.. dataset.Parts, new NavwarnPart { Information = [text] }] };
    }

    private static Dataset InLocalTime(Dataset dataset) =>
        dataset with
        {
            Preamble = dataset.Preamble with { PublicationTime = dataset.Preamble.PublicationTime.AddHours(-4) },
        };

    private static Publication WithoutExtent(Publication content) =>
        content with
        {
            Entry = content.Entry with { Begins = null, Ends = null },
        };

    private static Dataset Coastal(Dataset dataset) =>
        dataset with
        {
            Preamble = dataset.Preamble with
            {
                MessageSeriesIdentifier = dataset.Id with { Type = WarningType.CoastalWarning },
            },
        };

    private static Publication Appended(Publication content) =>
        content.Bytes is { } bytes ? content with { Bytes = [.. bytes, (byte)'\n'] } : content;

    private static byte[] InBasicFormat(Dataset dataset) =>
        Encoding.UTF8.GetBytes(
            Regex.Replace(Text(dataset), @"(\d{4})-(\d\d)-(\d\dT\d\d):(\d\d):(\d\dZ)", "$1$2$3$4$5")
        );

    private static byte[] InLatin1(Dataset dataset) =>
        Encoding.Latin1.GetBytes(
            Text(dataset).Replace("\"UTF-8\"", "\"ISO-8859-1\"", StringComparison.OrdinalIgnoreCase)
        );

    private static string Text(Dataset dataset) => Encoding.UTF8.GetString(DatasetWriter.Write(dataset));
}

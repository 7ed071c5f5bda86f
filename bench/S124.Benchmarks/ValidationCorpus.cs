using S124.Catalogue;
using S124.Geometry;
using S124.Gml;
using S124.Model;

namespace S124.Benchmarks;

/// <summary>
/// Writes years of valid traffic of ten series: lights, wrecks, cable lines, firing areas and circles, their
/// cancellations, and bulletins.
/// </summary>
internal sealed class ValidationCorpus
{
    private static readonly string[] SeriesNames = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

    private readonly Random random = new(124);

    /// <summary>Returns the names of the files.</summary>
    public List<string> Write(DirectoryInfo folder, int count)
    {
        var names = new List<string>();
        var datasets = SeriesNames.SelectMany(
            (name, index) => Series($"NAVAREA {name}", index).Take((count + index) / SeriesNames.Length)
        );
        foreach (var dataset in datasets)
        {
            names.Add(dataset.Identification.FileIdentifier);
            File.WriteAllBytes(Path.Combine(folder.FullName, names[^1]), DatasetWriter.Write(dataset));
        }

        return names;
    }

    private static string Spoken(Position position)
    {
        var northOrSouth = position.Latitude < 0 ? 'S' : 'N';
        var eastOrWest = position.Longitude < 0 ? 'W' : 'E';
        return $"{Angle(position.Latitude, "00")}{northOrSouth} {Angle(position.Longitude, "000")}{eastOrWest}";

        static string Angle(double degrees, string format)
        {
            var whole = Math.Floor(Math.Abs(degrees));
            var minutes = Math.Floor(Math.Abs(degrees) % 1 * 6000) / 100;
            return $"{whole.ToString(format, null)}-{minutes:00.00}";
        }
    }

    private static Position At(double latitude, double longitude) =>
        new(Math.Round(latitude, 6), Math.Round(longitude, 6));

    private IEnumerable<Dataset> Series(string name, int index)
    {
        var live = new List<(WarningId Id, DateTimeOffset? Expires)>();
        var time = new DateTimeOffset(2016, 1, 1, 6, 0, 0, TimeSpan.Zero);
        var number = 0;
        for (var serial = 1; ; serial++)
        {
            var next = time.AddMinutes(random.Next(60, 900));
            number = next.Year == time.Year ? number + 1 : 1;
            time = next;
            live.RemoveAll(warning => warning.Expires <= time);
            var isBulletin = serial % 25 == 0;
            var id = new WarningId(
                "XX00",
                name,
                time.Year,
                number,
                isBulletin ? WarningType.NavareaBulletin : WarningType.NavareaWarning
            )
            {
                Mrn = $"urn:mrn:iho:nw:xx:series-{(char)('a' + index)}:{time.Year}:{number}",
            };
            var header = new DatasetIdentification(
                $"124XX00{(char)('A' + index)}{serial}.GML",
                $"{id}",
                DateOnly.FromDateTime(time.UtcDateTime)
            );
            var preamble = new NavwarnPreamble(id, time, CodeListValue.Listed(8))
            {
                GeneralAreas = [new([new("eng", "NORTH ATLANTIC")])],
                IntService = true,
            };
            var empty = new Dataset(header, preamble);
            yield return isBulletin ? Bulletin(empty, live) : Warning(empty, live);
        }
    }

    private static Dataset Bulletin(Dataset empty, List<(WarningId Id, DateTimeOffset? Expires)> live) =>
        empty with
        {
            References = [new(ReferenceCategory.InForce, [.. live.Select(warning => warning.Id), empty.Id])],
        };

    /// <summary>Fills in a warning that may cancel another, and updates the list of live warnings.</summary>
    private Dataset Warning(Dataset empty, List<(WarningId Id, DateTimeOffset? Expires)> live)
    {
        var (topic, parts) = Hazard();
        var cancels = live.Count > 15 || (live.Count > 0 && random.Next(4) == 0);
        var cancelled = cancels ? live[random.Next(live.Count)].Id : null;
        DateTimeOffset? expires =
            random.Next(3) == 0 ? empty.Preamble.PublicationTime.AddDays(random.Next(1, 20)) : null;
        var closing = new List<string>();
        if (cancelled is not null)
        {
            closing.Add($"CANCEL {cancelled}.");
        }

        if (expires is not null)
        {
            closing.Add($"CANCEL THIS MSG {expires:ddHHmm} UTC {expires:MMM yy}.".ToUpperInvariant());
        }

        live.RemoveAll(warning => warning.Id == cancelled);
        live.Add((empty.Id, expires));
        return empty with
        {
            Preamble = empty.Preamble with
            {
                NavwarnTypeGeneral = CodeList.NavwarnTypeGeneral.Find(topic)!.Value,
                CancellationDate = expires,
                Localities = [new([new("eng", "WESTERN APPROACHES")])],
            },
            References = cancelled is null ? [] : [new(ReferenceCategory.WarningCancellation, [cancelled])],
            Parts = [.. parts, .. closing.Select(text => new NavwarnPart { Information = [new("eng", text)] })],
        };
    }

    private (string Topic, NavwarnPart[] Parts) Hazard()
    {
        var centre = At((random.NextDouble() * 120) - 60, (random.NextDouble() * 340) - 170);
        var ring = RingAround(centre, corners: random.Next(4, 9));
        const string Aids = "Aids to Navigation Changes";
        return random.Next(20) switch
        {
            < 7 => (Aids, [Light(centre)]),
            < 9 => (Aids, [.. ring.Take(3).Select(Buoy)]),
            < 12 => ("Newly Discovered Dangers", [Wreck(centre)]),
            < 14 => ("Works", [Cable(ring[..3])]),
            < 19 => ("Special Operations", [Firing(ring)]),
            _ => ("Works", [Diving(centre)]),
        };
    }

    private static Position[] RingAround(Position centre, int corners) =>
        [
            .. Enumerable
                .Range(0, corners)
                .Select(corner => corner * Math.Tau / corners)
                .Select(angle =>
                    At(centre.Latitude + (0.3 * Math.Cos(angle)), centre.Longitude + (0.4 * Math.Sin(angle)))
                ),
        ];

    private static NavwarnPart Light(Position at) =>
        Part("Light Unlit", $"LIGHT {Spoken(at)} UNLIT.", new PointShape(at));

    private static NavwarnPart Buoy(Position at) =>
        Part("Buoy Missing", $"CARDINAL BUOY {Spoken(at)} MISSING.", new PointShape(at));

    private static NavwarnPart Wreck(Position at) =>
        Part(
            "Dangerous Wreck",
            $"DANGEROUS WRECK REPORTED IN {Spoken(at)}. LEAST DEPTH 9 METRES AT CHART DATUM.",
            new PointShape(at)
        );

    private static NavwarnPart Cable(Position[] line) =>
        Part(
            "Cable Operations",
            $"CABLE OPERATIONS ALONG LINE JOINING {string.Join(", ", line.Select(Spoken))}.",
            new CurveShape([new RhumbLine([.. line])])
        );

    private static NavwarnPart Firing(Position[] ring) =>
        Part(
            "Firing Exercise",
            $"FIRING IN AREA BOUNDED BY {string.Join(", ", ring.Select(Spoken))}.",
            new SurfaceShape(new([new RhumbLine([.. ring, ring[0]])]))
        );

    private static NavwarnPart Diving(Position at) =>
        Part(
            "Diving Operation",
            $"DIVING WITHIN 2 MILES OF {Spoken(at)}.",
            new SurfaceShape(new([new ArcByCentre(at, 3704)]))
        );

    private static NavwarnPart Part(string details, string text, Shape shape) =>
        new()
        {
            NavwarnTypeDetails = [CodeList.NavwarnTypeDetails.Find(details)!.Value],
            Information = [new("eng", text)],
            Geometry = [shape],
        };
}

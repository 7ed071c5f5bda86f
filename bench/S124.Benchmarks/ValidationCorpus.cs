using S124.Catalogue;
using S124.Geometry;
using S124.Gml;
using S124.Model;

namespace S124.Benchmarks;

/// <summary>Writes years of valid traffic of ten series: lights, wrecks, cable lines, firing areas and circles, their cancellations, and bulletins.</summary>
internal sealed class ValidationCorpus
{
    private static readonly string[] SeriesNames = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

    private readonly Random random = new(124);

    /// <summary>Returns the names of the files.</summary>
    public List<string> Write(DirectoryInfo folder, int count)
    {
        var names = new List<string>();
        foreach (
            var dataset in SeriesNames.SelectMany(
                (name, index) => Series($"NAVAREA {name}", index).Take((count + index) / SeriesNames.Length)
            )
        )
        {
            names.Add(dataset.Identification.FileIdentifier);
            File.WriteAllBytes(Path.Combine(folder.FullName, names[^1]), DatasetWriter.Write(dataset));
        }

        return names;
    }

    private static string Spoken(Position position)
    {
        return $"{Angle(position.Latitude, "00")}{(position.Latitude < 0 ? 'S' : 'N')} {Angle(position.Longitude, "000")}{(position.Longitude < 0 ? 'W' : 'E')}";

        static string Angle(double degrees, string format) =>
            $"{Math.Floor(Math.Abs(degrees)).ToString(format, null)}-{Math.Floor(Math.Abs(degrees) % 1 * 6000) / 100:00.00}";
    }

    private static Position At(double latitude, double longitude) =>
        new(Math.Round(latitude, 6), Math.Round(longitude, 6));

    private IEnumerable<Dataset> Series(string name, int index)
    {
        var live = new List<(WarningId Id, DateTimeOffset? Expires)>();
        var (time, number) = (new DateTimeOffset(2016, 1, 1, 6, 0, 0, TimeSpan.Zero), 0);
        for (var serial = 1; ; serial++)
        {
            var next = time.AddMinutes(random.Next(60, 900));
            (time, number) = (next, next.Year == time.Year ? number + 1 : 1);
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
            if (isBulletin)
            {
                yield return new Dataset(header, preamble)
                {
                    References = [new(ReferenceCategory.InForce, [.. live.Select(warning => warning.Id), id])],
                };
                continue;
            }

            var (topic, parts) = Hazard();
            var cancelled =
                live.Count > 15 || (live.Count > 0 && random.Next(4) == 0) ? live[random.Next(live.Count)].Id : null;
            DateTimeOffset? expires = random.Next(3) == 0 ? time.AddDays(random.Next(1, 20)) : null;
            string?[] closing =
            [
                cancelled is null ? null : $"CANCEL {cancelled}.",
                expires is null ? null : $"CANCEL THIS MSG {expires:ddHHmm} UTC {expires:MMM yy}.".ToUpperInvariant(),
            ];
            live.RemoveAll(warning => warning.Id == cancelled);
            live.Add((id, expires));
            yield return new Dataset(
                header,
                preamble with
                {
                    NavwarnTypeGeneral = CodeList.NavwarnTypeGeneral.Find(topic)!.Value,
                    CancellationDate = expires,
                    Localities = [new([new("eng", "WESTERN APPROACHES")])],
                }
            )
            {
                References = cancelled is null ? [] : [new(ReferenceCategory.WarningCancellation, [cancelled])],
                Parts =
                [
                    .. parts,
                    .. closing.OfType<string>().Select(text => new NavwarnPart { Information = [new("eng", text)] }),
                ],
            };
        }
    }

    private (string Topic, NavwarnPart[] Parts) Hazard()
    {
        var (centre, corners) = (
            At((random.NextDouble() * 120) - 60, (random.NextDouble() * 340) - 170),
            random.Next(4, 9)
        );
        Position[] ring =
        [
            .. Enumerable
                .Range(0, corners)
                .Select(corner =>
                    At(
                        centre.Latitude + (0.3 * Math.Cos(corner * Math.Tau / corners)),
                        centre.Longitude + (0.4 * Math.Sin(corner * Math.Tau / corners))
                    )
                ),
        ];
        return random.Next(20) switch
        {
            < 7 => (
                "Aids to Navigation Changes",
                [Part("Light Unlit", $"LIGHT {Spoken(centre)} UNLIT.", new PointShape(centre))]
            ),
            < 9 => (
                "Aids to Navigation Changes",
                [
                    .. ring.Take(3)
                        .Select(buoy =>
                            Part("Buoy Missing", $"CARDINAL BUOY {Spoken(buoy)} MISSING.", new PointShape(buoy))
                        ),
                ]
            ),
            < 12 => (
                "Newly Discovered Dangers",
                [
                    Part(
                        "Dangerous Wreck",
                        $"DANGEROUS WRECK REPORTED IN {Spoken(centre)}. LEAST DEPTH 9 METRES AT CHART DATUM.",
                        new PointShape(centre)
                    ),
                ]
            ),
            < 14 => (
                "Works",
                [
                    Part(
                        "Cable Operations",
                        $"CABLE OPERATIONS ALONG LINE JOINING {string.Join(", ", ring[..3].Select(Spoken))}.",
                        new CurveShape([new RhumbLine([.. ring[..3]])])
                    ),
                ]
            ),
            < 19 => (
                "Special Operations",
                [
                    Part(
                        "Firing Exercise",
                        $"FIRING IN AREA BOUNDED BY {string.Join(", ", ring.Select(Spoken))}.",
                        new SurfaceShape(new([new RhumbLine([.. ring, ring[0]])]))
                    ),
                ]
            ),
            _ => (
                "Works",
                [
                    Part(
                        "Diving Operation",
                        $"DIVING WITHIN 2 MILES OF {Spoken(centre)}.",
                        new SurfaceShape(new([new ArcByCentre(centre, 3704)]))
                    ),
                ]
            ),
        };

        static NavwarnPart Part(string details, string text, Shape shape) =>
            new()
            {
                NavwarnTypeDetails = [CodeList.NavwarnTypeDetails.Find(details)!.Value],
                Information = [new("eng", text)],
                Geometry = [shape],
            };
    }
}

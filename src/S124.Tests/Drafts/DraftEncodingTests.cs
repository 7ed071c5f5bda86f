using System.Xml.Linq;
using S124.Checks;
using S124.Geometry;
using S124.Gml;
using S124.Gml.Draft2019;
using S124.Model;

namespace S124.Tests.Drafts;

public sealed class DraftEncodingTests
{
    private static readonly byte[] Full = File.ReadAllBytes(Repository.Path("testdata/editions/124XX00FULL.GML"));

    [Test]
    public void A_draft_dataset_is_read_into_the_one_model()
    {
        var read = DatasetReader.Read(Full);
        var preamble = read.Dataset!.Preamble;
        var part = read.Dataset.Parts.Single();

        Assert.That(read.Edition, Is.EqualTo(Edition.Draft));
        Assert.That(
            read.Dataset.Id,
            Is.EqualTo(
                new WarningId("XX0", "WZ", 2019, 42, WarningType.CoastalWarning)
                {
                    Mrn = "urn:mrn:iho:nw:xx0:wz:2019:42",
                    Nationality = "GB",
                }
            )
        );
        Assert.That(preamble.PublicationTime, Is.EqualTo(new DateTimeOffset(2019, 7, 4, 1, 0, 0, TimeSpan.Zero)));
        Assert.That(
            preamble.Localities.Single(),
            Is.EqualTo(new Place([new("eng", "DOGGER BANK")], "urn:mrn:iho:xx:dogger"))
        );
        Assert.That(
            preamble.NavwarnTypeGeneral,
            Is.EqualTo(CodeListValue.Listed(17)),
            "PS Appendix H lists a firing exercise under Special Operations."
        );
        Assert.That(read.Dataset.References.Single().Category, Is.EqualTo(ReferenceCategory.WarningReference));
        Assert.That(
            part.Information,
            Is.EqualTo(
                new LocalText[]
                {
                    new("eng", "GUNNERY EXERCISES. KEEP CLEAR."),
                    new("fra", "EXERCICES DE TIR. RESTEZ À L'ÉCART."),
                }
            )
        );
        Assert.That(
            part.NavwarnTypeDetails,
            Is.EqualTo(new[] { CodeListValue.Listed(120), CodeListValue.Other("target drones") })
        );
        Assert.That(part.Restriction, Is.EqualTo(Restriction.EntryProhibited));
        Assert.That(part.Geometry.Single(), Is.EqualTo(new PointShape(new(54.5, 2.5))));
        Assert.That(part.AreasAffected.Single().Geometry.Single().Bounds, Is.EqualTo(new Bounds(54.4, 2.4, 54.6, 2.6)));
        Assert.That(part.TextPlacements.Single().Text, Is.EqualTo("GUNNERY"));
        Assert.That(
            read.Deviations.Where(deviation => deviation.Kind == DeviationKind.LeftOut)
                .Select(deviation => deviation.Found)
                .OfType<string>(),
            Is.EquivalentTo(["ENCFeatureReference", "headline", "textJustification", "flipBearing"])
        );
    }

    [Test]
    public void What_is_written_passes_xmllint_and_reads_back()
    {
        var full = DatasetReader.Read(Full).Dataset!;
        Position[] corners = [new(54, 2), new(54.1, 2.2), new(54, 2.4)];
        Shape[] shapes =
        [
            new CurveShape([new RhumbLine([.. corners]), new GeodesicLine([corners[2], corners[0]])]),
            new CurveShape([new ArcByCentre(corners[0], 500, 10, 90)]),
            new SurfaceShape(
                new([new ArcByCentre(corners[0], 5000)]),
                [new([new ArcByCentre(corners[0], 100, 0, -360)])]
            ),
        ];
        var none = full.Preamble with
        {
            MessageSeriesIdentifier = full.Id with { Type = WarningType.CoastalNoWarning },
            NavwarnTypeGeneral = CodeListValue.Listed(8),
        };
        Dataset[] datasets =
        [
            full,
            full with
            {
                Parts = [full.Parts[0] with { Geometry = [.. shapes] }],
            },
            full with
            {
                Preamble = none,
                Parts = [],
                References = [new(ReferenceCategory.InForce, [], true)],
            },
            full with
            {
                Parts =
                [
                    full.Parts[0] with
                    {
                        NavwarnTypeDetails =
                        [
                            CodeListValue.Listed(120),
                            .. Enumerable.Range(1, 299).Select(CodeListValue.Listed),
                        ],
                    },
                ],
            },
            full with
            {
                Preamble = full.Preamble with { NavwarnTypeGeneral = CodeListValue.Listed(12) },
            },
        ];

        var written = datasets.Select(dataset => DatasetWriter.Write(dataset, Edition.Draft)).ToList();

        Assert.That(written.Select(bytes => DatasetReader.Read(bytes).Dataset), Is.EqualTo(datasets));
        Assert.That(Xmllint.Faults(Xmllint.Draft, [Full, .. written]), Is.All.Null);
    }

    [Test]
    public void The_hazard_types_are_those_of_the_schema() =>
        Assert.That(
            Draft2019Values.Hazards.Select(hazard => hazard.Label),
            Is.EqualTo(
                XDocument
                    .Load(Repository.Shared(Xmllint.Draft))
                    .Root!.Elements()
                    .Single(type => (string?)type.Attribute("name") == "warningHazardType")
                    .Descendants()
                    .Where(facet => facet.Name.LocalName == "enumeration")
                    .Select(facet => (string)facet.Attribute("value")!)
            )
        );

    [Test]
    public void Whatever_xmllint_refuses_has_an_error_and_nothing_else_breaks_the_schema_checks()
    {
        var files = Damage.Of(Full);

        var disagreeing = files
            .Zip(Xmllint.Faults(Xmllint.Draft, files.Select(file => file.Bytes)), (file, fault) =>
            {
                var errors = Validate(file.Bytes).FindAll(finding => finding.Severity > Severity.Warning);

                // The schema lets a mandatory value be empty, which 10.6 forbids.
                errors.RemoveAll(finding =>
                    fault is null
                    && (finding.Found == "no value" || finding.Check.Id is "draft-geometry" or "draft-make-up")
                );
                return (fault is null) == (errors.Count == 0) ? null : $"{file.What}: {fault}{errors.FirstOrDefault()}";
            })
            .OfType<string>()
            .ToList();

        Assert.That(Validate(Full), Is.Empty);
        Assert.That(disagreeing, Is.Empty, string.Join('\n', disagreeing));
    }

    [Test]
    public void Each_of_the_28_checks_exists() =>
        Assert.That(
            CheckList.All.Select(check => check.Id),
            Is.SupersetOf(Enumerable.Range(100, 29).Where(number => number != 104).Select(number => $"draft-{number}"))
        );

    private static List<Finding> Validate(byte[] bytes) =>
        new Validator(new ValidationOptions()).Validate([InputFile.InMemory("124XX00FULL.GML", bytes, named: true)]);
}

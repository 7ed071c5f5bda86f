using S124.Geometry;
using S124.Gml;
using S124.Model;
using static S124.Gml.DeviationKind;

namespace S124.Tests.Gml;

/// <summary>Real producers' files. Expected values are taken from the files' own text.</summary>
internal sealed class FieldDataTests
{
    [Test]
    public void IHOs_seven_datasets_are_read_and_their_spelling_is_reported()
    {
        var results = Directory
            .GetFiles(Repository.Shared("iho/exchange-sets"), "*.GML", SearchOption.AllDirectories)
            .Select(Read)
            .ToList();
        Assert.That(results.Select(result => result.Edition), Is.EqualTo(Enumerable.Repeat(Edition.S164, 7)));
        Assert.That(
            results.SelectMany(Sample.Kinds).Distinct(),
            Is.EquivalentTo(new[] { Namespace, OldName, BasicFormatTime, TimeWithoutZone, EmptyGeometry })
        );

        var unlit = results.Single(result => result.Dataset!.Id.Number == 349).Dataset!;
        Assert.That(
            unlit.Id,
            Is.EqualTo(new WarningId("UKHO", "WZ", 2026, 349, WarningType.CoastalWarning) { Nationality = "GB" })
        );
        Assert.That(
            unlit.Preamble.PublicationTime,
            Is.EqualTo(new DateTimeOffset(2026, 6, 2, 14, 8, 0, TimeSpan.Zero))
        );
        Assert.That(unlit.Parts[0].Geometry, Is.EqualTo(new[] { new PointShape(new(53.2417, 1.4467)) }));
        Assert.That(
            results.Single(result => result.Dataset!.Id.Number == 348).Dataset!.Parts[0].FixedDateRanges[0],
            Is.EqualTo(new FixedDateRange(new(2026, 6, 2), new(2026, 6, 5), new(8, 0), new(15, 0)))
        );
    }

    [Test]
    public void Canadas_five_datasets_depart_only_in_their_times()
    {
        var results = Directory.GetFiles(Repository.Shared("field/canadian-coast-guard/2.0.0")).Select(Read).ToList();
        Assert.That(results.Select(result => result.Edition), Is.EqualTo(Enumerable.Repeat(Edition.Final, 5)));
        Assert.That(results.SelectMany(Sample.Kinds).Distinct(), Is.EqualTo(new[] { TimeWithoutZone }));

        var works = results.Single(result => result.Dataset!.Id.Number == 3941).Dataset!;
        Assert.That(
            works.Preamble.PublicationTime,
            Is.EqualTo(new DateTimeOffset(2026, 9, 11, 14, 44, 37, 840, TimeSpan.Zero))
        );
        Assert.That(
            works.References.Single().Warnings.Select(id => (id.Number, id.Mrn)),
            Is.EqualTo(new[] { (2026, "urn:mrn:CCG.S124.CA01.C.1220.26") })
        );
        Assert.That(
            works.Parts.Single().Geometry,
            Is.EqualTo(new[] { new SurfaceShape(new([new ArcByCentre(new(43.861586, -78.707163), 500.04)])) })
        );
    }

    [Test]
    public void Canadas_older_dataset_lies_off_Labrador_and_not_in_the_Southern_Ocean()
    {
        var result = Read(Repository.Shared("field/canadian-coast-guard/1.0.0/124CAN_1814_22.XML"));
        var dataset = result.Dataset!;
        Assert.That(result.Edition, Is.EqualTo(Edition.Edition10));
        Assert.That(result.Kinds(), Is.EquivalentTo(new[] { OlderEdition, OldName, TimeWithoutZone, AxisOrder }));
        Assert.That(
            dataset
                .Parts[0]
                .Geometry.Select(shape => ((RhumbLine)((SurfaceShape)shape).Exterior.Segments[0]).Positions[0]),
            Is.EqualTo(new Position[] { new(60.068567, -65.749033), new(46.770557, -61.543541) })
        );
        Assert.That(dataset.Preamble.NavwarnTypeGeneral, Is.EqualTo(CodeListValue.Other("Seasonal Buoy Program")));
        Assert.That(dataset.References[2].Warnings[0].Mrn, Is.EqualTo("urn:mrn:NW.CA.CCG.N.1721.22"));
        Assert.That(dataset.Parts[0].Information[0].Text, Does.Contain("<br />Newfoundland"));
    }

    [Test]
    public void Denmarks_invalid_dataset_is_read()
    {
        var result = Read(Repository.Shared("field/dma-baleen/1.0.0/datasetpoint.xml"));
        var dataset = result.Dataset!;
        Assert.That(
            result.Kinds(),
            Is.EquivalentTo(
                new[] { OlderEdition, OldName, BasicFormatTime, TimeWithoutZone, MissingValue, BadValue, LeftOut }
            )
        );
        Assert.That($"{dataset.Id} {dataset.Id.Mrn}", Is.EqualTo("dma-nw 327/24 urn:mrn:iho:nw:dk:nw-327-24"));
        Assert.That(
            dataset.Preamble.PublicationTime,
            Is.EqualTo(new DateTimeOffset(2024, 8, 13, 9, 45, 17, TimeSpan.Zero))
        );
        Assert.That(dataset.Parts[0].Geometry, Is.EqualTo(new[] { new PointShape(new(54.6586333, 10.63625)) }));
    }

    private static ReadResult Read(string path) => DatasetReader.Read(File.ReadAllBytes(path));
}

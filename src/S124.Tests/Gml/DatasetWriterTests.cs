using System.Text;
using S124.Geometry;
using S124.Gml;
using S124.Model;

namespace S124.Tests.Gml;

internal sealed class DatasetWriterTests
{
    private static readonly Dataset Plain = new(
        new("124XX00A1.GML", "A warning", new(2026, 3, 1)),
        new(
            new("XX", "NAVAREA I", 2026, 41, WarningType.NavareaWarning),
            new(2026, 3, 1, 11, 0, 0, TimeSpan.FromHours(1)),
            CodeListValue.Listed(19)
        )
        {
            GeneralAreas = [new([new("eng", "NORTH SEA")])],
        }
    )
    {
        Parts =
        [
            new() { Geometry = [new PointShape(new(55.123456789, -0.00000001)), new PointShape(new(54, 0.00001))] },
        ],
    };

    [Test]
    public void What_is_written_is_read_back_equal([Values(Edition.Final, Edition.S164)] Edition edition)
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var dataset = new RandomDatasets(seed, ownCodeListValues: true).Next();
            var read = DatasetReader.Read(DatasetWriter.Write(dataset, edition));
            Assert.That(read.Dataset, Is.EqualTo(dataset), $"seed {seed}: {read.Problem}");
            Assert.That(read.Edition, Is.EqualTo(edition), $"seed {seed}: {read.Problem}");
            Assert.That(edition == Edition.Final ? read.Deviations : [], Is.Empty, $"seed {seed}");
        }
    }

    [Test]
    public void What_is_written_passes_xmllint_against_the_final_schema()
    {
        var schema = Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd");
        using var folder = new ScratchFolder();
        var files = Enumerable
            .Range(0, 100)
            .Select(seed =>
                folder.Write(
                    $"{seed}.GML",
                    DatasetWriter.Write(new RandomDatasets(seed, ownCodeListValues: false).Next())
                )
            );
        var ran = Ran.Of(Prerequisite.Program("xmllint"), ["--nonet", "--noout", "--schema", schema, .. files]);
        Assert.That(ran.ExitCode, Is.Zero, ran.Error);
    }

    [TestCase("<gml:pos>55.1234568 0</gml:pos>")]
    [TestCase("<gml:pos>54 0.00001</gml:pos>")]
    [TestCase("<gml:Envelope srsName=\"http://www.opengis.net/def/crs/EPSG/0/4326\">")]
    [TestCase("<publicationTime>2026-03-01T10:00:00Z</publicationTime>")]
    [TestCase("<warningType code=\"4\">NAVAREA Navigational Warning</warningType>")]
    [TestCase("xlink:href=\"#preamble\" xlink:title=\"navwarnPreambleContent\"")]
    public void The_final_form_has_what_the_checks_ask_for(string expected) =>
        Assert.That(Encoding.UTF8.GetString(DatasetWriter.Write(Plain)), Does.Contain(expected));

    [Test]
    public void The_test_dialect_has_the_elements_of_IHOs_own_files_in_their_order()
    {
        static IEnumerable<string> Outline(byte[] bytes) =>
            System
                .Xml.Linq.XDocument.Load(new MemoryStream(bytes))
                .Descendants()
                .Select(element =>
                    element.HasElements || element.Name.LocalName == "pos"
                        ? $"{element.Name}"
                        : $"{element.Name}={element.Value}"
                );

        var files = Directory.GetFiles(Repository.Shared("iho/exchange-sets"), "*.GML", SearchOption.AllDirectories);
        Assert.That(files, Has.Length.EqualTo(7));
        foreach (var original in files.Select(File.ReadAllBytes))
        {
            Assert.That(
                Outline(DatasetWriter.Write(DatasetReader.Read(original).Dataset!, Edition.S164)),
                Is.EqualTo(Outline(original))
            );
        }
    }

    [Test]
    public void A_bulletin_of_140_warnings_fits_in_50_KB()
    {
        var list = new References(
            ReferenceCategory.InForce,
            [.. Enumerable.Range(100, 140).Select(number => Plain.Id with { Number = number })]
        );

        Assert.That(DatasetWriter.Write(Plain with { Parts = [], References = [list] }), Has.Length.LessThan(50_000));
    }

    [Test]
    public void What_has_no_form_is_refused()
    {
        Assert.That(
            () => DatasetWriter.Write(Plain, Edition.Edition10),
            Throws.ArgumentException.With.Message.Contains("1.0.0")
        );
        Assert.That(
            () => DatasetWriter.Write(Plain with { Parts = [new() { Information = [new("eng", "\0")] }] }),
            Throws.ArgumentException
        );
        Assert.That(
            () =>
                DatasetWriter.Write(
                    Plain with
                    {
                        Parts = [new() { FixedDateRanges = [new(new(2026, null, 3), null)] }],
                    }
                ),
            Throws.ArgumentException
        );
    }
}

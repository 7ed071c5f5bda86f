using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using S124.Geometry;
using S124.Gml;
using static S124.Gml.DeviationKind;

namespace S124.Tests.Gml;

internal sealed class DatasetReaderTests
{
    private const string Wgs84 = "http://www.opengis.net/def/crs/EPSG/0/4326";

    private static readonly string Model = Sample.Text("124XX00MODEL.GML");

    [TestCase(Wgs84, null, null)]
    [TestCase(null, Wgs84, null)]
    [TestCase(null, null, null)]
    [TestCase("https://www.opengis.net/def/crs/EPSG/0/4326", null, null)]
    [TestCase("urn:ogc:def:crs:EPSG::4326", null, null)]
    [TestCase(null, "EPSG:4326", null)]
    [TestCase(Wgs84, "http://www.opengis.net/def/crs/EPSG/0/4258", ReferenceSystem)]
    public void The_latitude_comes_first_wherever_and_however_the_system_is_named(
        string? onEnvelope,
        string? onPoint,
        DeviationKind? deviation
    )
    {
        var result = Sample
            .Least.With(" srsName=\"[^\"]*\"", Srs(onEnvelope))
            .With("<S100:Point", $"<S100:Point{Srs(onPoint)}")
            .Read();
        Assert.That(
            result.Dataset!.Parts[0].Geometry,
            Is.EqualTo(new[] { new PointShape(new(Latitude: 55.5, Longitude: 12.5)) })
        );
        Assert.That(result.Kinds(), Is.EqualTo(new[] { deviation }.OfType<DeviationKind>()));

        static string Srs(string? name) => name is null ? "" : $" srsName=\"{name}\"";
    }

    [Test]
    public void CRS84_puts_the_longitude_first()
    {
        var result = Sample.Least.With(Wgs84, "http://www.opengis.net/def/crs/OGC/1.3/CRS84").Read();
        Assert.That(result.Dataset!.Parts[0].Geometry[0], Is.EqualTo(new PointShape(new(12.5, 55.5))));
        Assert.That(result.Kinds().Single(), Is.EqualTo(AxisOrder));
    }

    [TestCase("<warningType>Coastal Navigational Warning", 2, MissingCode)]
    [TestCase("<warningType>coastal navigational warning", 2, MissingCode)]
    [TestCase("<warningType>2", 2, MissingCode)]
    [TestCase("<warningType code=\"4\">Coastal Navigational Warning", 4, CodeAndLabelDisagree)]
    [TestCase("<warningType code=\"99\">Coastal Navigational Warning", 2, CodeAndLabelDisagree)]
    [TestCase("<warningType code=\"3\">", 3, CodeAndLabelDisagree)]
    public void A_listed_value_is_read_from_its_code_or_else_its_label(
        string written,
        int code,
        DeviationKind deviation
    )
    {
        var result = Sample.Least.With("<warningType [^<]*", written).Read();
        Assert.That((int)result.Dataset!.Id.Type, Is.EqualTo(code));
        Assert.That(result.Kinds().Single(), Is.EqualTo(deviation));
    }

    [TestCase(" xlink:title=\"[^\"]*\"")]
    [TestCase("<(theReferences|affects|thePositionProvider) [^>]*>")]
    [TestCase("<(theWarning|header|impacts|theCartographicText) [^>]*>")]
    public void A_link_needs_no_title_and_no_link_back(string dropped)
    {
        var result = Model.With(dropped, "").Read();
        Assert.That(result.Dataset, Is.EqualTo(Model.Read().Dataset));
        Assert.That(result.Deviations, Is.Empty);
    }

    [Test]
    public void An_area_that_is_linked_to_no_part_is_still_shown()
    {
        var result = Model.With("<(affects|impacts) [^>]*>", "").Read();
        Assert.That(result.Dataset!.Parts[0].AreasAffected.Count, Is.EqualTo(2));
        Assert.That(result.Kinds().Single(), Is.EqualTo(BrokenLink));
    }

    [TestCase("2026-03-02T09:30:00.1234567891+00:00", "2026-03-02T09:30:00.1234567Z")]
    [TestCase("\n 2026-03-01T24:00:00Z ", "2026-03-02T00:00:00Z")]
    [TestCase("2026-03-02T09:30:00", "2026-03-02T09:30:00Z", TimeWithoutZone)]
    [TestCase("2026-03-01T23:30:00-10:00", "2026-03-02T09:30:00Z", TimeNotUtc)]
    [TestCase("20260302T093000Z", "2026-03-02T09:30:00Z", BasicFormatTime)]
    [TestCase("20260302T150000+0530", "2026-03-02T09:30:00Z", BasicFormatTime, TimeNotUtc)]
    public void Times_are_read_as_UTC(string written, string meant, params DeviationKind[] deviations)
    {
        var result = Sample.Least.With("2026-03-02T09:30:00Z", written).Read();
        Assert.That(
            result.Dataset!.Preamble.PublicationTime,
            Is.EqualTo(DateTimeOffset.Parse(meant, CultureInfo.InvariantCulture))
        );
        Assert.That(result.Kinds(), Is.EqualTo(deviations));
    }

    [TestCase("2026-03-02T09:30:00Z", "2026-02-29T09:30:00Z", "when it was issued")]
    [TestCase("2026-03-02T09:30:00Z", "02/03/2026 09:30", "'02/03/2026 09:30'")]
    [TestCase("2026-03-02T09:30:00Z", "9999-12-31T24:00:00Z", "when it was issued")]
    [TestCase("<warningNumber>1<", "<warningNumber>99999999999<", "not a whole number")]
    [TestCase("<year>2026</year>", "", "has no year")]
    [TestCase("<NavwarnPreamble.*</NavwarnPreamble>", "", "no NavwarnPreamble")]
    [TestCase("<NavwarnPreamble.*</NavwarnPreamble>", "$0$0", "2 preambles")]
    public void A_warning_that_cannot_be_identified_is_refused_with_the_cause(
        string pattern,
        string replacement,
        string words
    )
    {
        var result = Sample.Least.With(pattern, replacement).Read();
        Assert.That(result.Dataset, Is.Null);
        Assert.That(result.Edition, Is.EqualTo(Edition.Final));
        Assert.That(result.Problem!.Kind, Is.EqualTo(ProblemKind.Incomplete));
        Assert.That(result.Problem.Message, Does.Contain(words));
    }

    [TestCase("<warningNumber>44<", "<warningNumber>4A<")]
    [TestCase(
        "<messageSeriesIdentifier(>(?:(?!</messageSeriesIdentifier).)*>44<.*?</)messageSeriesIdentifier",
        "<messageIdentifier$1messageIdentifier"
    )]
    [TestCase("<referenceCategory code=\"3\">In-Force", "<referenceCategory>Live")]
    public void A_bulletin_is_never_read_with_a_gap_in_its_list(string pattern, string replacement) =>
        Assert.That(
            Sample.Text("guide/124XX00BULLETIN.GML").With(pattern, replacement).Read().Problem?.Message,
            Does.Contain("cannot be read whole")
        );

    [TestCase("2026-03-09T18:00:00Z", "soon", BadValue)]
    [TestCase("<intService>true", "<intService>Y", BadValue)]
    [TestCase("<restriction [^<]*", "<restriction code=\"1\">Anchoring Prohibited", BadValue)]
    [TestCase("<intService>true</intService>", "", MissingValue)]
    [TestCase("<intService>true</intService>", "$0$0", LeftOut)]
    [TestCase("<intService>", "<priority>vital</priority>$0", LeftOut)]
    public void Any_other_fault_is_noted_on_its_line_and_the_warning_is_kept(
        string pattern,
        string replacement,
        DeviationKind deviation
    )
    {
        var result = Model.With(pattern, replacement).Read();
        var place = Regex.Match(Model, deviation == MissingValue ? "<NavwarnPreamble" : pattern);
        var line = Model.AsSpan(0, place.Index).Count('\n') + 1;
        Assert.That(result.Dataset!.Id.Number, Is.EqualTo(41));
        Assert.That(
            result.Deviations.Select(found => (found.Kind, found.Line)),
            Is.EqualTo(new[] { (deviation, line) })
        );
    }

    [TestCase("utf-16")]
    [TestCase("iso-8859-1")]
    public void Another_encoding_gives_the_same_dataset_and_a_deviation(string name)
    {
        var encoding = System.Text.Encoding.GetEncoding(name);
        var result = DatasetReader.Read([.. encoding.Preamble, .. encoding.GetBytes(Model.ReplaceLineEndings("\r\n"))]);
        Assert.That(result.Dataset, Is.EqualTo(Model.Read().Dataset));
        Assert.That(result.Kinds().Single(), Is.EqualTo(DeviationKind.Encoding));
    }

    [Test]
    public void No_damage_to_a_file_makes_the_reader_throw()
    {
        string[] values =
        [
            "",
            " ",
            "-1",
            "0",
            "1e999",
            "NaN",
            "2147483648",
            "#part1",
            "#preamble",
            "#g1",
            "#north",
            "0000-00-00",
            "--",
            "other:",
            "1 2 3",
        ];
        var random = new Random(1);
        var files = Directory
            .GetFiles(Repository.Path("testdata/reader/geometry"), "*.GML")
            .Order()
            .Select(File.ReadAllText)
            .Append(Model)
            .Append(Model)
            .ToList();
        for (var round = 0; round < 3000; round++)
        {
            var document = System.Xml.Linq.XDocument.Parse(files[round % files.Count]);
            var elements = document.Root!.Descendants().ToArray();
            var one = elements[random.Next(elements.Length)];
            var other = elements[random.Next(elements.Length)];
            var value = values[random.Next(values.Length)];
            Action[] damage =
            [
                one.Remove,
                () => one.Value = value,
                () => one.Name = other.Name,
                () => one.Add(other),
                () => one.FirstAttribute?.SetValue(value),
            ];
            damage[random.Next(damage.Length)]();
            var result = DatasetReader.Read(new UTF8Encoding().GetBytes(document.ToString()));
            Assert.That(result.Dataset is null, Is.EqualTo(result.Problem is not null), $"round {round}");
        }
    }
}

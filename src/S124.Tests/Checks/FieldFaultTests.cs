using System.Text;
using S124.Checks;
using S124.Geometry;
using S124.Gml;

namespace S124.Tests.Checks;

/// <summary>Faults that producers have made, and the files of IHO and of the field.</summary>
internal sealed class FieldFaultTests
{
    private const string Wgs84 = "http://www.opengis.net/def/crs/EPSG/0/4326";
    private const string Iho = "100_0006 100_0175 100_0180 S124_Dev0112 S124_Dev121 envelope-missing wrong-namespace";
    private const string Canada =
        "100_0013 100_0175 100_0184 S124_Dev0110 S124_Dev0135 agency-code nationality-code "
        + "placeholder-text time-without-zone link-without-role";

    [TestCase("55-30.0N 002-30.0E")]
    [TestCase("55-30.00n 002-30.00e")]
    [TestCase("55 30.000N 002 30.000E")]
    [TestCase("55° 30.0'N - 002° 30.0'E")]
    [TestCase("55°30,0'N / 2°30,0'E")]
    [TestCase("55°30'00\"N 002°30'00\"E")]
    [TestCase("55-30-00N 002-30-00E")]
    [TestCase("55-30N, 002-30E")]
    [TestCase("55.5N 2.5E")]
    public void Swapped_axes_are_seen_however_the_text_spells_the_position(string position)
    {
        var right = Sample.Text.With("BUOY UNLIT", $"BUOY 7 IN {position} UNLIT");

        Assert.That(Sample.Fired(right), Is.Empty);
        Assert.That(
            Sample.Fired(right.With("55.5 2.5", "2.5 55.5").With(">54 2<", ">2 54<").With(">56 4<", ">4 56<")),
            Is.EqualTo("text-position-swapped")
        );
    }

    [TestCase("BUOY MOVED FROM 54-00.0N 002-00.0E TO 55-30.0N 002-30.0E.", "")]
    [TestCase("BUOYS 54-00.0N 002-00.0E AND 55-30.0N 002-30.0E REMOVED.", "text-position-far")]
    [TestCase("BUOYS 54-00.0N 002-00.0E AND 55-30.0N 002-30.0E UNLIT.", "text-position-far")]
    [TestCase("BUOY 55-30.0N 002-30.0W UNLIT.", "text-position-far")]
    [TestCase("BUOY 55-30.0S 002-30.0E UNLIT.", "text-position-far")]
    [TestCase("BUOYS 4N 5E, 12 NM 20 E OF THE PIER, UNLIT 10-12 NOV 3-4 EACH DAY.", "")]
    [TestCase("CANCEL 40/26.", "text-cancels-without-reference")]
    [TestCase("Cancel WZ 204/2026.", "text-cancels-without-reference")]
    [TestCase("EXERCISE CANCELLED 12/03. CALL ON 16/12.", "")]
    [TestCase("cancel this message 281200 utc mar 2026.", "text-expiry-differs")]
    [TestCase("CANCEL THIS MSG 30 MAR 2026.", "text-expiry-differs")]
    [TestCase("CANCEL THIS MSG ON COMPLETION.", "")]
    public void The_text_is_read_as_a_mariner_would(string text, string fired) =>
        Assert.That(Sample.Fired(Sample.Text.With("BUOY UNLIT.", text)), Is.EqualTo(fired));

    [TestCase("58-00.0N 002-00.0E", "interpolation-not-advised")]
    [TestCase("59-00.0N 002-00.0E", "interpolation-not-advised text-position-far")]
    public void A_position_in_the_text_may_lie_on_a_geodesic(string position, string fired)
    {
        var dataset = DatasetReader
            .Read(Encoding.UTF8.GetBytes(Sample.Text.With("BUOY UNLIT", $"CABLE ENDS IN {position}")))
            .Dataset!;
        var cable = new CurveShape([
            new RhumbLine([new(55, 2), new(56, 2)]),
            new GeodesicLine([new(56, 2), new(58, 2)]),
        ]);

        Assert.That(
            Sample
                .Findings(DatasetWriter.Write(dataset with { Parts = [dataset.Parts[0] with { Geometry = [cable] }] }))
                .Ids(),
            Is.EqualTo(fired)
        );
    }

    [TestCase(Wgs84, "")]
    [TestCase("urn:ogc:def:crs:EPSG::4326", "")]
    [TestCase("EPSG:4326", "100_0184")]
    [TestCase("https://www.opengis.net/def/crs/EPSG/0/4326", "100_0184")]
    [TestCase("urn:ogc:def:crs:EPSG::4258", "100_0181 S124_Dev0117")]
    public void The_system_of_a_point_is_compared_with_the_envelopes_by_meaning(string name, string fired) =>
        Assert.That(
            Sample.Fired(Sample.Text.With("<S100:Point ", $"<S100:Point srsName=\"{name}\" ")),
            Is.EqualTo(fired)
        );

    [Test]
    public void Without_an_envelope_each_geometry_has_to_state_the_system()
    {
        var text = Sample.Of("structure/100_0180/fails");
        var bare =
            text[..text.IndexOf("<gml:boundedBy>", StringComparison.Ordinal)]
            + text[text.IndexOf("<S100:DatasetId", StringComparison.Ordinal)..];

        Assert.That(Sample.Fired(bare), Is.EqualTo("100_0180 envelope-missing"));
    }

    [TestCase("<warningType code=\"4\">", "<warningType>", "code-missing")]
    [TestCase("<navwarnTypeGeneral code=\"1\">", "<navwarnTypeGeneral>", "code-missing")]
    [TestCase("<warningType code=\"4\">", "<warningType code=\"2\">", "code-disagrees")]
    [TestCase("<navwarnTypeGeneral code=\"1\">", "<navwarnTypeGeneral code=\"99\">", "code-disagrees")]
    [TestCase("NAVAREA Navigational Warning", "navarea navigational warning", "100_0005")]
    [TestCase("NAVAREA Navigational Warning", "", "100_0005")]
    public void Every_listed_value_needs_its_code_and_its_label(string old, string replacement, string fired) =>
        Assert.That(Sample.Fired(Sample.Text.With(old, replacement)), Is.EqualTo(fired));

    [Test]
    public void A_link_needs_a_title_and_no_link_back()
    {
        var withoutLinksBack = Sample
            .Of("structure/100_0008/passes")
            .With(
                "<affects xlink:href=\"#area\" xlink:title=\"areaAffected\" "
                    + "xlink:arcrole=\"http://www.iho.int/S124/roles/affects\"/>",
                ""
            );

        Assert.That(Sample.Fired(withoutLinksBack), Is.Empty);
        Assert.That(Sample.Fired(withoutLinksBack.With(" xlink:title=\"areaAffected\"", "")), Is.EqualTo("100_0175"));
    }

    [TestCase("iho", "12400AA164124_UI1.GML", Iho)]
    [TestCase("iho", "12400AA164124_UI2.GML", $"{Iho} text-position-far text-cancels-without-reference")]
    [TestCase("iho", "12400AA164124_UI3.GML", $"{Iho} text-position-far text-cancels-without-reference")]
    [TestCase("iho", "12400AA164124_UI4.GML", $"{Iho} text-position-far text-cancels-without-reference S124_Dev0130")]
    [TestCase("iho", "12400AA164124_UI5.GML", $"{Iho} text-position-far text-expiry-differs text-too-long")]
    [TestCase("iho", "16400AA164124N1.GML", $"{Iho} text-cancels-without-reference S124_Dev0118")]
    [TestCase("iho", "16400AA164124N2.GML", $"{Iho} text-cancels-without-reference S124_Dev0118")]
    [TestCase("field", "124CA01C_0031_26.GML", $"{Canada} S124_Dev0127")]
    [TestCase("field", "124CA01C_3398_24.GML", $"{Canada} 100_0010 identifiers-disagree S124_Dev0127")]
    [TestCase("field", "124CA01C_3908_26.GML", $"{Canada} S124_Dev0127")]
    [TestCase("field", "124CA01C_3941_26.GML", $"{Canada} 100_0010 identifiers-disagree S124_Dev0127")]
    [TestCase("field", "124CA01P_1120_26.GML", $"{Canada} S124_Dev0136")]
    [TestCase(
        "field",
        "124CAN_1814_22.XML",
        "older-edition edition-difference longitude-first identifiers-disagree S124_Dev0133 S124_Dev0134 "
            + "text-markup envelope-missing "
            + "100_0013 S124_Dev0127 schema-location S124_Dev0118 100_0175 S124_Dev0110 S124_Dev0135 "
            + "S124_Dev0138 agency-code placeholder-text time-without-zone link-without-role"
    )]
    [TestCase(
        "field",
        "datasetpoint.xml",
        "older-edition edition-difference 100_0005 100_0006 100_0175 100_0179 100_0184 S124_Dev0103 "
            + "S124_Dev0112 S124_Dev0118 S124_Dev0126 "
            + "agency-code file-identifier-differs language-code outside-envelope link-without-role"
    )]
    public void A_file_from_the_field_has_its_known_faults_and_no_others(string folder, string name, string fired)
    {
        var findings = new Validator(new ValidationOptions()).Validate([
            InputFile.OnDisk(Directory.GetFiles(Repository.Shared(folder), name, SearchOption.AllDirectories).Single()),
        ]);

        Assert.That(findings.Ids().Split(' '), Is.EquivalentTo(fired.Split(' ')));
    }

    [TestCase("iho")]
    [TestCase("field")]
    public void Samples_of_a_series_raise_nothing_that_their_files_do_not(string folder)
    {
        var validator = new Validator(new ValidationOptions());
        var files = Directory
            .GetFiles(Repository.Shared(folder), "*.GML", SearchOption.AllDirectories)
            .Select(path => InputFile.OnDisk(path))
            .ToList();

        Assert.That(validator.Validate(files), Is.EqualTo(files.SelectMany(file => validator.Validate([file]))));
    }
}

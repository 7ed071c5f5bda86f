using System.Globalization;
using System.Text;
using System.Xml.Linq;
using S124.Conversion;
using S124.Gml;
using S124.Tests.Drafts;
using S124.Tests.Gml;
using S124.Xml;

namespace S124.Tests.Conversion;

/// <summary>What is kept is compared in the XML itself, and not through our reader.</summary>
public sealed class ConverterTests
{
    private const string Selection =
        "iho/exchange-sets/S124NAVWARNSelection/S100_ROOT/S-124/DATASET_FILES/12400AA164124_UI";
    private const string New = "iho/exchange-sets/S124NewNAVWARN/S100_ROOT/S-164/DATASET_FILES/16400AA164124N";

    private static readonly string Draft = File.ReadAllText(Repository.Path("testdata/editions/124XX00FULL.GML"));

    [TestCase($"{Selection}1.GML", false)]
    [TestCase($"{Selection}2.GML", false)]
    [TestCase($"{Selection}3.GML", false)]
    [TestCase($"{Selection}4.GML", false)]
    [TestCase($"{Selection}5.GML", false)]
    [TestCase($"{New}1.GML", false)]
    [TestCase($"{New}2.GML", false)]
    [TestCase("field/canadian-coast-guard/1.0.0/124CAN_1814_22.XML", true)]
    public void A_dataset_from_the_field_keeps_its_identity_text_and_geometry(string path, bool longitudeFirst) =>
        AssertKept(File.ReadAllText(Repository.Shared(path)), longitudeFirst);

    [Test]
    public void A_draft_dataset_keeps_them_too_and_each_loss_is_listed()
    {
        var listed = string.Join('\n', AssertKept(Draft).Changes.Select(change => change.Message));

        string[] losses =
        [
            "ENCFeatureReference",
            "headline",
            "textJustification",
            "flipBearing",
            "'update'",
            "target drones",
            "intService",
            "navwarnTypeGeneral",
        ];
        foreach (var lost in losses)
        {
            Assert.That(listed, Does.Contain(lost));
        }
    }

    [Test]
    public void Edition_15_is_converted_with_its_language_codes()
    {
        var old = Sample.Least.With("S124/gml/2.0", "S124/1.5").With("(</?)Navwarn", "$1NAVWARN").With(">eng<", ">en<");

        var result = AssertKept(old);

        Assert.That(result.From, Is.EqualTo(Edition.Edition15));
        Assert.That(
            Values(Encoding.UTF8.GetString(result.Bytes!), "language", "datasetLanguage"),
            Is.Not.Empty.And.All.EqualTo("eng")
        );
    }

    [Test]
    public void The_Danish_dataset_is_refused_for_its_general_area() =>
        Assert.That(
            Convert(File.ReadAllText(Repository.Shared("field/dma-baleen/1.0.0/datasetpoint.xml"))).Refusal?.Message,
            Does.Contain("has no generalArea")
        );

    [TestCase("<publicationDate>.*</publicationDate>", "", "when it was issued")]
    [TestCase("<warningNumber>41</warningNumber>", "", "has no warningNumber")]
    [TestCase("2019-07-11T00:00:00Z", "soon", "cancellationDate")]
    [TestCase("#p1", "#p9", "'#p9' is not in this file")]
    [TestCase("/4326", "/4230", "WGS 84")]
    [TestCase("<locationName><text>NORTH SEA</text></locationName>", "", "generalArea")]
    [TestCase(">en<", ">English<", "datasetLanguage")]
    [TestCase("S124/gml/cs0/0.1", "S122/gml/1.0", "S-122")]
    public void A_refusal_names_what_the_file_lacks(string pattern, string replacement, string words)
    {
        var result = Convert(Draft.With(pattern, replacement));

        Assert.That(result.Bytes, Is.Null);
        Assert.That(result.Refusal!.Message, Does.Contain(words));
    }

    [Test]
    public void A_damaged_file_is_refused_or_gives_one_that_passes_xmllint()
    {
        var written = Damage
            .Of(Encoding.UTF8.GetBytes(Draft))
            .Select(file => Convert(Encoding.UTF8.GetString(file.Bytes)).Bytes)
            .OfType<byte[]>()
            .DistinctBy(System.Convert.ToBase64String)
            .ToList();

        Assert.That(written, Has.Count.GreaterThan(50));
        Assert.That(Xmllint.Faults(Xmllint.Final, written).OfType<string>(), Is.Empty);
    }

    [Test]
    public void Rounding_is_listed() =>
        Assert.That(
            Convert(Draft.With("54.55 ", "54.550000049 ")).Changes.Select(change => change.Message),
            Has.One.Contain("seven decimals")
        );

    private static Converted Convert(string xml) =>
        Converter.Convert(XmlTree.Parse(Encoding.UTF8.GetBytes(xml)), "124XX00NEW.GML");

    private static Converted AssertKept(string old, bool longitudeFirst = false)
    {
        var result = Convert(old);
        Assert.That(result.Refusal, Is.Null);
        var converted = Encoding.UTF8.GetString(result.Bytes!);

        string[][] kept =
        [
            ["agencyResponsibleForProduction", "productionAgency"],
            ["nameOfSeries"],
            ["year"],
            ["warningNumber"],
            ["text"],
        ];
        foreach (var names in kept)
        {
            Assert.That(Values(converted, names), Is.Not.Empty.And.EquivalentTo(Values(old, names)), names[0]);
        }

        Assert.That(
            Values(converted, "interoperabilityIdentifier"),
            Is.EquivalentTo(Values(old, "interoperabilityIdentifier", "warningIdentifier"))
        );
        Assert.That(
            Pairs(converted),
            Is.EqualTo(Pairs(old).Select(pair => longitudeFirst ? (pair.Second, pair.First) : pair))
        );
        Assert.That(Xmllint.Faults(Xmllint.Final, [result.Bytes!]), Is.All.Null);
        return result;
    }

    private static List<string> Values(string xml, params string[] names) =>
        [
            .. XDocument
                .Parse(xml)
                .Descendants()
                .Where(element => names.Contains(element.Name.LocalName))
                .Select(element => element.Value),
        ];

    private static List<(double First, double Second)> Pairs(string xml) =>
        [
            .. Values(xml, "pos", "posList")
                .SelectMany(text => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                .Select(number => double.Parse(number, CultureInfo.InvariantCulture))
                .Chunk(2)
                .Select(pair => (pair[0], pair[1])),
        ];
}

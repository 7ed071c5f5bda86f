using S124.Gml;

namespace S124.Tests.Gml;

internal sealed class EditionTests
{
    private static readonly string Model = Sample.Text("124XX00MODEL.GML");

    [Test]
    public void The_pre_release_is_told_from_the_first_edition_by_its_names()
    {
        var result = Model
            .With("S124/gml/2.0", "S124/1.0")
            .With("nationality>", "countryName>")
            .With("feature(Name|Reference)>", "Feature$1>")
            .With(@"\bname>", "Name>")
            .Read();
        Assert.That(result.Edition, Is.EqualTo(Edition.PreRelease));
        Assert.That(result.Dataset, Is.EqualTo(Model.Read().Dataset));
        Assert.That(result.Kinds(), Is.EquivalentTo(new[] { DeviationKind.Namespace, DeviationKind.OldName }));
    }

    [TestCase("1.0", "1.0.0", "inpacts", Edition.Edition10)]
    [TestCase("1.5", "1.5.0", "impacts", Edition.Edition15)]
    public void Older_editions_are_read_into_the_one_model(string space, string stated, string impacts, Edition edition)
    {
        var result = Model
            .With("S124/gml/2.0", $"S124/{space}")
            .With(">2.0.0<", $">{stated}<")
            .With("(</?)Navwarn", "$1NAVWARN")
            .With("navwarnTitle", "nAVWARNTitle")
            .With("<impacts", $"<{impacts}")
            .With("<thePositionProvider", "<positions")
            .With("<theCartographicText", "<identifies")
            .Read();
        Assert.That(result.Edition, Is.EqualTo(edition));
        Assert.That(result.Dataset, Is.EqualTo(Model.Read().Dataset));
        Assert.That(result.Kinds(), Is.EquivalentTo(new[] { DeviationKind.OlderEdition, DeviationKind.OldName }));
    }

    [TestCase("55.5 12.5", 55.5, 12.5)]
    [TestCase("-65.5 60.5", -65.5, 60.5)]
    [TestCase("129.5 35.5", 35.5, 129.5)]
    public void An_older_edition_has_its_axes_swapped_only_on_evidence(
        string position,
        double latitude,
        double longitude
    ) =>
        Assert.That(
            Sample
                .Least.With("S124/gml/2.0", "S124/1.0")
                .With("(</?)Navwarn", "$1NAVWARN")
                .With("55.5 12.5", position)
                .Read()
                .Dataset!.Parts[0]
                .Geometry[0],
            Is.EqualTo(new S124.Geometry.PointShape(new(latitude, longitude)))
        );

    [TestCase("http://www.iho.int/S124/gml/3.0", ProblemKind.UnknownEdition, "S124/gml/3.0")]
    [TestCase("", ProblemKind.UnknownEdition, "no namespace")]
    [TestCase("http://www.iho.int/S122/gml/1.0", ProblemKind.OtherProduct, "an S-122 dataset")]
    [TestCase("http://www.iho.int/S-412", ProblemKind.OtherProduct, "an S-412 dataset")]
    public void Another_edition_or_product_is_named_and_not_read(string space, ProblemKind kind, string words)
    {
        var result = Sample.Least.With("http://www.iho.int/S124/gml/2.0", space).Read();
        Assert.That(result.Dataset, Is.Null);
        Assert.That(result.Problem!.Kind, Is.EqualTo(kind));
        Assert.That(result.Problem.Line, Is.EqualTo(2));
        Assert.That(result.Problem.Message, Does.Contain(words));
    }

    [TestCase("<html/>", "its root element is 'html'")]
    [TestCase("<S100_ExchangeCatalogue xmlns='http://www.iho.int/s100/xc/5.2'/>", "catalogue of an exchange set")]
    public void Other_XML_is_named(string xml, string words) =>
        Assert.That(xml.Read().Problem!.Message, Does.Contain(words));

    [TestCase(">2.0.0<", ">3.0.0<")]
    [TestCase(">S-124<", ">S-125<")]
    [TestCase("<S100:DatasetIdentificationInformation>.*</S100:DatasetIdentificationInformation>", "")]
    public void A_header_that_disagrees_with_the_content_is_reported(string pattern, string replacement) =>
        Assert.That(Sample.Least.With(pattern, replacement).Read().Kinds(), Is.EqualTo(new[] { DeviationKind.Header }));
}

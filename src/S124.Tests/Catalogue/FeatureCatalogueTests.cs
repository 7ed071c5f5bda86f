using System.Text;
using S124.Catalogue;
using S124.Model;

namespace S124.Tests.Catalogue;

internal sealed class FeatureCatalogueTests
{
    [Test]
    public void The_built_in_table_equals_the_official_catalogue() =>
        Assert.That(FeatureCatalogue.BuiltIn.Rows, Is.EqualTo(Load("iho/catalogues/124_FC_2.0.0.xml").Rows));

    [Test]
    public void Rows_become_types_with_attributes_and_roles()
    {
        var part = FeatureCatalogue.BuiltIn.Types["NavwarnPart"];
        Assert.That(part.Primitives, Is.EqualTo(new[] { "point", "curve", "surface" }));
        Assert.That(part.Binding("restriction")!.PermittedValues, Is.EqualTo(new[] { 7, 8, 14, 25, 27 }));
        Assert.That(part.Binding("fixedDateRange")!.Multiplicity, Is.EqualTo(new Multiplicity(0, null)));
        Assert.That(
            part.Binding("fixedDateRange")!.Attribute.Binding("dateEnd")!.Attribute.Kind,
            Is.EqualTo(ValueKind.TruncatedDate)
        );
        Assert.That(part.Role("header")!.Association, Is.EqualTo("navwarnPreambleContent"));
    }

    [TestCase("field/dma-baleen/1.5.0/S-124FC_1.5_20240330.xml", "NAVWARNPart")]
    [TestCase("iho/catalogues/124_FC_1.0.0.xml", "S124_References")]
    public void Older_catalogues_load(string file, string type) =>
        Assert.That(Load(file).Types[type].Bindings, Is.Not.Empty);

    [Test]
    public void A_type_inherits_its_supertypes_attributes()
    {
        var heirs = Load("field/khoa-opens100/S-412_FC_0.1.0.xml")
            .Types.Values.Where(type => type.SuperType?.Bindings.Count > 0)
            .ToList();
        Assert.That(heirs, Is.Not.Empty);
        Assert.That(heirs.Where(type => type.Binding(type.SuperType!.Bindings[0].Attribute.Code) is null), Is.Empty);
    }

    [TestCase("", "empty")]
    [TestCase("<Dataset/>", "not an S-100 feature catalogue")]
    [TestCase("<S100_FC_FeatureCatalogue><a><S100_FC_FeatureType/></a></S100_FC_FeatureCatalogue>", "has no code")]
    [TestCase(
        "<S100_FC_FeatureCatalogue><a><S100_FC_FeatureType><name>A</name><code>A</code><superType>A</superType></S100_FC_FeatureType></a></S100_FC_FeatureCatalogue>",
        "inherits from itself"
    )]
    public void A_bad_catalogue_is_refused_with_its_cause(string xml, string cause) =>
        Assert.That(
            () => FeatureCatalogue.Load(Encoding.UTF8.GetBytes(xml)),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains(cause)
        );

    [Test]
    public void Code_lists_find_labels_in_any_case()
    {
        Assert.That(CodeList.NavwarnTypeDetails.Find("light UNLIT"), Is.EqualTo(CodeListValue.Listed(170)));
        Assert.That(CodeList.NavwarnTypeGeneral.Find("Space Weather"), Is.Null);
        Assert.That(CodeList.NavwarnTypeGeneral.LabelOf(CodeListValue.Listed(19)), Is.EqualTo("Works"));
        Assert.That(
            CodeList.NavwarnTypeGeneral.LabelOf(CodeListValue.Other("Space Weather")),
            Is.EqualTo("Space Weather")
        );
    }

    private static FeatureCatalogue Load(string file) =>
        FeatureCatalogue.Load(File.ReadAllBytes(Repository.Shared(file)));
}

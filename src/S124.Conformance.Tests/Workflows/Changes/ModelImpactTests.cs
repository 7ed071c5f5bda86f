using System.Xml.Linq;
using S124.Adapters.Clients;
using S124.Catalogue;
using S124.Checks;
using S124.Reference;
using S124.Workflows.Changes;

namespace S124.Conformance.Tests.Workflows.Changes;

public sealed class ModelImpactTests
{
    private const string Edition1 = "iho/catalogues/124_FC_1.0.0.xml";
    private const string Edition15 = "field/dma-baleen/1.5.0/S-124FC_1.5_20240330.xml";
    private const string Edition2 = "iho/catalogues/124_FC_2.0.0.xml";

    private static readonly Lazy<SuiteData> Suite = new(() =>
        new SuiteData(
            () => new InProcessConnection(new ReferenceImplementation()),
            [
                .. BuiltInSuite.BuiltIn.Where(scenario =>
                    scenario.Id is "new-dataset/local" or "just-after-date/noon" or "read-listed-values/restriction"
                ),
            ]
        )
    );

    [TestCase(Edition1, Edition15)]
    [TestCase(Edition15, Edition2)]
    [TestCase(Edition2, Edition1)]
    public void The_differences_of_real_catalogues_are_those_that_an_independent_script_finds(
        string before,
        string after
    )
    {
        var script = Ran.Of(
            Prerequisite.Python(),
            "src/S124.Conformance.Tests/Workflows/Changes/catalogue_differences.py",
            Repository.Shared(before),
            Repository.Shared(after)
        );
        var expected = script.Output.Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );

        var found = ModelItem
            .Differences(Load(before), Load(after))
            .Select(each =>
                $"{each.Change.Verb} {each.Change.Item} {each.Change.Name.ToLowerInvariant()} {each.Change.Aspect}".Trim()
            );

        Assert.That(expected, Has.Length.GreaterThan(20), $"{script}");
        Assert.That(found, Is.EquivalentTo(expected));
    }

    [Test]
    public void Equal_catalogues_need_no_run() =>
        Assert.That(
            ModelImpact.Of(Load(Edition2), Load(Edition2), () => throw new AssertionException("It ran.")).Changes,
            Is.Empty
        );

    [Test]
    public void A_catalogue_does_not_differ_from_its_own_table() =>
        Assert.That(ModelItem.Differences(Load(Edition2), FeatureCatalogue.BuiltIn), Is.Empty);

    [Test]
    public void Each_check_that_reads_the_catalogue_exists() =>
        Assert.That(
            ModelImpact.Readers.SelectMany(row => row.Checks).Except(CheckList.All.Select(check => check.Id)),
            Is.Empty
        );

    [Test]
    public void Dropping_an_attribute_touches_and_breaks_only_what_uses_it()
    {
        var impact = ModelImpact.Of(Load(Edition2), Edited(binding => binding.Remove()), () => Suite.Value);

        var change = impact.Changes.Single();
        Assert.That((change.Verb, change.Name), Is.EqualTo(("removed", "NavwarnPreamble.cancellationDate")));
        Assert.That(change.Checks, Does.Contain("S124_Dev0122"));
        Assert.That(change.Scenarios, Is.EqualTo(["just-after-date/noon"]));
        Assert.That(impact.BrokenScenarios, Is.EqualTo(["just-after-date/noon"]));
    }

    [Test]
    public void Making_it_mandatory_breaks_what_lacks_it_and_the_way_back_cures()
    {
        var (before, after) = (
            Load(Edition2),
            Edited(binding => binding.Descendants().First(element => element.Name.LocalName == "lower").Value = "1")
        );
        InputFile[] corpus = [InputFile.OnDisk(Repository.Path("testdata/reader/124XX00LEAST.GML"))];

        var impact = ModelImpact.Of(before, after, () => Suite.Value);

        Assert.That(impact.BrokenScenarios, Does.Contain("new-dataset/local"));
        Assert.That(impact.Changes.Single().Scenarios, Is.SupersetOf(impact.BrokenScenarios!));
        Assert.That(
            CorpusImpact.Of(corpus, Under(before), Under(after)).Invalidated.Single().Errors.Single().Check.Id,
            Is.EqualTo("S124_Dev0103").And.AnyOf([.. impact.Changes[0].Checks])
        );
        Assert.That(CorpusImpact.Of(corpus, Under(after), Under(before)).Cured, Has.Count.EqualTo(1));
    }

    private static ValidationOptions Under(FeatureCatalogue catalogue) => new() { Catalogue = catalogue };

    private static FeatureCatalogue Load(string path) =>
        FeatureCatalogue.Load(File.ReadAllBytes(Repository.Shared(path)));

    /// <summary>Edition 2.0.0, with a change to the binding of <c>cancellationDate</c>.</summary>
    private static FeatureCatalogue Edited(Action<XElement> edit)
    {
        var xml = XDocument.Load(Repository.Shared(Edition2));
        edit(xml.Descendants().Single(element => (string?)element.Attribute("ref") == "cancellationDate").Parent!);
        return FeatureCatalogue.Load(System.Text.Encoding.UTF8.GetBytes(xml.ToString()));
    }
}

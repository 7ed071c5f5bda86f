using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Catalogue;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Readers;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Conformance.Tests.Readers;

internal sealed class ReaderSuiteTests
{
    private const string Least =
        "When the reader is given \"testdata/reader/124XX00LEAST.GML\"\nThen it reads all that the file says";

    private static readonly List<Scenario> Suite =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("reader")),
    ];

    [Test]
    public void Each_spelling_is_tried_and_changes_the_file()
    {
        var xml = SuiteFiles.ReadText("testdata/reader/124XX00MODEL.GML");
        Assert.That(Spellings.All.Values.Select(spelling => spelling.Rewrite(xml)).Append(xml), Is.Unique);
        Assert.That(
            Spellings.All.Keys.Where(name =>
                !Suite.Exists(scenario =>
                    scenario.Steps[0].Text.EndsWith($"written with {name}", StringComparison.Ordinal)
                )
            ),
            Is.Empty
        );
    }

    [Test]
    public void One_dataset_has_every_type_attribute_and_role_of_the_catalogue()
    {
        var types = FeatureCatalogue.BuiltIn.Types.Values;
        var wanted = types
            .SelectMany(Paths)
            .Concat(types.SelectMany(type => type.Roles.Select(role => $"{type.Code}/{role.Role}")));
        var present = Xml
            .XmlTree.Parse(SuiteFiles.Read("testdata/reader/124XX00MODEL.GML"))
            .Elements.Select(element => $"{element.Parent?.Name}/{element.Name}");
        Assert.That(wanted.Except(present), Is.Empty);

        static IEnumerable<string> Paths(Definition holder) =>
            holder.Bindings.SelectMany(binding =>
                Paths(binding.Attribute).Append($"{holder.Code}/{binding.Attribute.Code}")
            );
    }

    [Test]
    public void A_reader_of_the_test_dialect_gets_only_that() =>
        Assert.That(
            TestRun
                .Of(new DialectReader(), Suite)
                .Scenarios.Where(result => result.Outcome != Outcome.Passed)
                .Select(TestRun.Explain),
            Is.Empty
        );

    [TestCase("""{"parts":[1,2],"cancellationDate":null}""", """{"parts":[2.0,1],"locality":[],"vendor":7}""", 0)]
    [TestCase(
        """{"publicationTime":"2026-03-02T09:30:00Z","text":"A"}""",
        """{"publicationTime":"2026-03-02T10:30:00.000+01:00","text":" A\n"}""",
        0
    )]
    [TestCase("""{"curve":[{"line":[1,2]},{"line":[2,3]}]}""", """{"curve":[{"line":[1,2,3]}]}""", 0)]
    [TestCase("""{"curve":[{"line":[1,2]},{"line":[4,3]}]}""", """{"curve":[{"line":[1,2,4,3]}]}""", 3)]
    [TestCase("""{"year":26,"dateEnd":"2026-03-02"}""", """{"year":2026,"dateEnd":"2026-03-02Z"}""", 0)]
    [TestCase("""{"year":2026,"text":"A"}""", """{"year":26,"text":"AZ"}""", 2)]
    [TestCase("""{"line":[1,2]}""", """{"line":[2,1]}""", 2)]
    [TestCase("""{"parts":[1,2]}""", """{"parts":[1,2,2]}""", 1)]
    [TestCase("""{"lat":55.0000001}""", """{"lat":55}""", 1)]
    [TestCase("""{"year":2026}""", """{"year":"2026","restriction":7}""", 2)]
    [TestCase("""{"publicationTime":"2026-03-02T09:30:00Z"}""", """{"publicationTime":"2026-03-02T09:30:00"}""", 1)]
    [TestCase("""{"timeOfDayStart":"dawn"}""", """{"timeOfDayStart":"dusk"}""", 1)]
    public void The_comparison_allows_what_the_page_promises_and_no_more(
        string expected,
        string actual,
        int differences
    ) =>
        Assert.That(
            Comparison.Differences(JsonNode.Parse(expected), JsonNode.Parse(actual)).Count(),
            Is.EqualTo(differences)
        );

    [Test]
    public void A_failure_names_the_sample_that_was_misread() =>
        Assert.That(
            TestRun.Of(Fault("reader-no-end-of-day"), "read-samples/spellings").Broken().Single().Actual,
            Does.StartWith("it fails on a dataset with 24:00:00 for midnight (refused")
        );

    [TestCase("{}", null, Outcome.Failed)]
    [TestCase("""{"preamble":[],"parts":"none"}""", null, Outcome.Failed)]
    [TestCase(null, "no", Outcome.Failed)]
    [TestCase(null, null, Outcome.Error)]
    public void A_reply_without_the_content_never_passes(string? dataset, string? rejected, Outcome outcome) =>
        Assert.That(
            TestRun
                .Steps(
                    Least,
                    new FixedReader(new(dataset is null ? null : JsonNode.Parse(dataset)!.AsObject(), rejected))
                )
                .Outcome,
            Is.EqualTo(outcome)
        );

    private static IImplementation Fault(string id) => SeededFault.All.Single(fault => fault.Id == id).Create();

    private sealed class DialectReader : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Editions = ["2.0.0-s164"],
            };

        public override ReadReply Read(ReadRequest request) =>
            DatasetReader.Read(request.File.Bytes).Edition == Edition.S164
                ? base.Read(request)
                : new(Rejected: "not the dialect");
    }

    private sealed class FixedReader(ReadReply reply) : ReferenceImplementation
    {
        public override ReadReply Read(ReadRequest request) => reply;
    }
}

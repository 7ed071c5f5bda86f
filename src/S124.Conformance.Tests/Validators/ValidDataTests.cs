using System.Collections.Concurrent;
using System.Security.Cryptography;
using S124.Adapters;
using S124.Checks;
using S124.Checks.Files;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Validators;
using S124.Conformance.Running;
using S124.Reference;

namespace S124.Conformance.Tests.Validators;

/// <summary>A suite that sends a faulty file as a valid one would fail a correct implementation.</summary>
internal sealed class ValidDataTests
{
    private const string Schemas = "field/dma-niord/2.0.0";

    /// <summary>
    /// The warnings that a valid dataset of the suite may have, by the id of its scenario or outline.
    /// </summary>
    private static readonly ILookup<string, string> Listed = File.ReadLines(
            Repository.Path("testdata/valid-warnings.tsv")
        )
        .Skip(1)
        .Select(line => line.Split('\t'))
        .ToLookup(row => row[0], row => row[1]);

    /// <summary>What one run of the whole suite sends as valid. The tests that share this run are slow.</summary>
    private static readonly Lazy<List<(Scenario Scenario, FileContent File)>> Sent = new(RunTheSuite);

    [Test]
    [Category("Slow")]
    public void Each_dataset_sent_as_valid_has_no_error_and_only_its_listed_warnings()
    {
        // The near misses of the validator role list their warnings in their own cases.
        var sent = Sent.Value.FindAll(each => each.Scenario.Role != Role.Validator);
        var validator = new Validator(new ValidationOptions());
        var unlisted = sent.SelectMany(each =>
                validator
                    .Validate([InputFile.InMemory(each.File.Path, each.File.Bytes, named: true)])
                    .Where(finding =>
                        finding.Severity > Severity.Warning || !ListedFor(each.Scenario).Contains(finding.Check.Id)
                    )
                    .Select(finding => $"{each.Scenario.Id}\t{finding}")
            )
            .ToList();

        Assert.That(sent, Has.Count.GreaterThan(100));
        Assert.That(unlisted, Is.Empty, string.Join('\n', unlisted));
    }

    [Test]
    [Category("Slow")]
    public void Xmllint_accepts_each_dataset_sent_as_valid()
    {
        var files = Sent
            .Value.Select(each => each.File)
            .Where(IsOfS124)
            .DistinctBy(file => Convert.ToBase64String(file.Bytes))
            .ToList();

        Assert.That(files, Has.Count.GreaterThan(500));
        Assert.That(Faults(files).OfType<string>(), Is.Empty);
    }

    [Test]
    public void The_schemas_option_agrees_with_xmllint()
    {
        var files = CheckCase
            .All.SelectMany(pair => pair.Failing)
            .Where(file => !file.Path.Contains('/') && IsOfS124(file))
            .ToList();
        var rejected = Faults(files)
            .Index()
            .Where(fault => fault.Item is not null)
            .Select(fault => fault.Index)
            .ToHashSet();
        var withSchemas = new Validator(
            new ValidationOptions { Schemas = SchemaFiles.Load(Repository.Shared(Schemas)) }
        );

        var disagreeing = files.Where((file, index) => rejected.Contains(index) != IsRejected(withSchemas, file));

        Assert.That(rejected, Has.Count.GreaterThan(30));
        Assert.That(
            disagreeing.Select(file => System.Text.Encoding.UTF8.GetString(file.Bytes)),
            Is.Empty,
            "--schemas and xmllint disagree."
        );
    }

    private static List<(Scenario Scenario, FileContent File)> RunTheSuite()
    {
        var sent = new ConcurrentQueue<(Scenario Scenario, FileContent File)>();
        var scenarios = BuiltInSuite.BuiltIn.Where(scenario => scenario.Role != Role.Geometry);
        TestRun.Of(new ReferenceImplementation(), scenarios, new RunSettings { Finished = (run, _) => Collect(run) });
        return [.. sent.DistinctBy(each => (each.Scenario.Id, Convert.ToHexString(SHA256.HashData(each.File.Bytes))))];

        void Collect(ScenarioRun run)
        {
            foreach (var attached in run.Attachments.Where(attached => attached.Valid))
            {
                sent.Enqueue((run.Scenario, attached.File));
            }
        }
    }

    /// <summary>Whether the schemas reject a file, or it is refused before they are applied.</summary>
    private static bool IsRejected(Validator withSchemas, FileContent file)
    {
        var findings = withSchemas.Validate([InputFile.InMemory(file.Path, file.Bytes, named: true)]);
        var isUnread = findings is [{ Check.Id: "not-xml" or "past-limits" or "not-s124" or "unknown-edition" }];
        return isUnread || findings.Exists(finding => finding.Message.StartsWith("XSD: ", StringComparison.Ordinal));
    }

    /// <summary>The schema is not S-412's.</summary>
    private static bool IsOfS124(FileContent file) => file.Path is not (['4', '1', '2', ..] or ['1', '2', '8', ..]);

    /// <summary>A scenario's signed twin sends the same datasets.</summary>
    private static IEnumerable<string> ListedFor(Scenario scenario)
    {
        var id = scenario.Id.StartsWith("signed-", StringComparison.Ordinal)
            ? scenario.Id["signed-".Length..]
            : scenario.Id;
        return Listed[id].Concat(Listed[id.Split('/')[0]]);
    }

    /// <summary>In batches, since a command line has a limit.</summary>
    private static IEnumerable<string?> Faults(List<FileContent> files) =>
        files.Chunk(1000).SelectMany(some => Xmllint.Faults(Xmllint.Final, some.Select(file => file.Bytes)));
}
